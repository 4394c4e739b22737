/** What a transition matrix implies, without running a model. */
@NullMarked
package org.limiar.internal.analysis.chain;

import org.jspecify.annotations.NullMarked;
