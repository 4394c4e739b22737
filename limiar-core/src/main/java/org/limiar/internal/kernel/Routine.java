package org.limiar.internal.kernel;

/**
 * A pure, thread-safe function that is not worth an {@link Op}: a table, a distribution's mean.
 * Calls of equal routines on the same arguments are worked out once.
 */
@FunctionalInterface
public interface Routine {
  /** NaN where there is no answer. The array is the caller's and is reused. */
  double apply(double[] arguments);
}
