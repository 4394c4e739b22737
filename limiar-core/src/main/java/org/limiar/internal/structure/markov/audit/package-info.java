/** The audit's rules for Markov models. */
@NullMarked
package org.limiar.internal.structure.markov.audit;

import org.jspecify.annotations.NullMarked;
