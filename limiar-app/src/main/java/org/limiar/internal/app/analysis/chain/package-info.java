/** Shows the analysis of a Markov chain. */
@NullMarked
package org.limiar.internal.app.analysis.chain;

import org.jspecify.annotations.NullMarked;
