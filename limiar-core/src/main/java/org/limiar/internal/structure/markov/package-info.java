/** Markov models: states, and the moves between them. */
@NullMarked
package org.limiar.internal.structure.markov;

import org.jspecify.annotations.NullMarked;
