/** Runs a Markov model patient by patient. */
@NullMarked
package org.limiar.internal.structure.markov.patient;

import org.jspecify.annotations.NullMarked;
