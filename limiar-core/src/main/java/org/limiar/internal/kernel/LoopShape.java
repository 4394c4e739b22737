package org.limiar.internal.kernel;

import java.util.List;

/**
 * What a fused loop does, apart from the arrays and numbers that it does it to. Strategies, states
 * and places whose arithmetic has the same shape therefore share one compiled loop.
 *
 * <p>Its operands are the scalars, each in the first lane of an array, then the arrays that it
 * loads, then those that it stores. Its values are numbered likewise: scalars, loads, results.
 *
 * @param stores the value that goes into each stored array, after all loads of that lane
 * @param few keeps short loops apart from long ones, as the JIT tunes a loop to the lengths that it
 *     has seen
 */
record LoopShape(int scalars, int loads, List<Step> steps, List<Integer> stores, boolean few) {
  /** An operation on earlier values. */
  record Step(Op op, List<Integer> arguments) {}
}
