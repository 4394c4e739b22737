/** Probability distributions and the ways in which a model file may write them. */
@NullMarked
package org.limiar.internal.distribution;

import org.jspecify.annotations.NullMarked;
