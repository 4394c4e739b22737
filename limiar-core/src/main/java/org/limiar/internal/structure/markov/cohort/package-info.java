/** Runs a Markov model as a cohort. */
@NullMarked
package org.limiar.internal.structure.markov.cohort;

import org.jspecify.annotations.NullMarked;
