package org.limiar.internal.compile;

import java.util.List;
import org.limiar.internal.kernel.Graph;
import org.limiar.internal.kernel.Node;
import org.limiar.internal.kernel.Op;
import org.limiar.internal.model.Discount;

/**
 * An outcome's discounting, compiled.
 *
 * @param rates the annual rate of each step
 */
public record DiscountRates(List<Discount.Step> steps, List<Node> rates) {
  public static final DiscountRates NONE = new DiscountRates(List.of(), List.of());

  public boolean isZero() {
    return rates.stream().allMatch(rate -> rate.is(0));
  }

  /**
   * {@link Discount.Step#yearsBy} in a graph, and in any unit of time.
   *
   * @param year the length of a year in the unit of {@code time} and of the result
   */
  public Node timeIn(int step, Graph graph, Node time, double year) {
    double from = steps.get(step).from() * year;
    double until = steps.get(step).until() * year;
    Node end = Double.isInfinite(until) ? time : graph.apply(Op.MIN, time, graph.constant(until));
    return step == 0
        ? end
        : graph.apply(Op.MAX, graph.subtract(end, graph.constant(from)), graph.constant(0));
  }
}
