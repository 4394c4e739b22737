package org.limiar.internal.compile;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import org.limiar.internal.kernel.Graph;
import org.limiar.internal.kernel.Node;
import org.limiar.internal.kernel.Op;
import org.limiar.internal.kernel.Probe;
import org.limiar.internal.text.Problem;

/**
 * The conditions on a model's values, each written as a slack: a node that must not be negative.
 * One cheap node tells which lanes are valid; the explanations are computed only for a lane that is
 * not.
 */
public final class ValidityChecks {
  /** A slack may be this far below 0, so that {@code 1 - 0.9 - 0.1} is a valid probability. */
  public static final double TOLERANCE = 1e-12;

  private final Graph graph;
  private final Set<Node> slacks = new LinkedHashSet<>();
  private final List<Function<Probe, Optional<Problem>>> checks = new ArrayList<>();

  public ValidityChecks(Graph graph) {
    this.graph = graph;
  }

  public static boolean holds(double slack) {
    return slack >= -TOLERANCE;
  }

  /** A lane is invalid where this node is negative or NaN. */
  public void require(Node slack) {
    slacks.add(slack);
  }

  /** Adds a way to find an error or a warning. */
  void explainWith(Function<Probe, Optional<Problem>> find) {
    checks.add(find);
  }

  /** The least of the required nodes: see {@link #holds}. */
  public Node slack() {
    return graph.min(slacks);
  }

  /**
   * 0 if every slack holds and is finite; otherwise NaN or far below 0. It costs a third of {@link
   * #slack} in an inner loop, and can be summed over steps.
   */
  public Node shortfall() {
    List<Node> deficits = new ArrayList<>();
    for (Node slack : slacks) {
      Node lenient = graph.add(slack, graph.constant(TOLERANCE));
      deficits.add(graph.subtract(lenient, graph.apply(Op.ABS, lenient)));
    }
    return graph.multiply(graph.sum(deficits), graph.constant(1e30));
  }

  /** Starts a search, in which each check reports at most one problem. */
  public Search search() {
    return new Search(new ArrayList<>(checks));
  }

  /** Looks for problems at one point in time after another. */
  public record Search(List<Function<Probe, Optional<Problem>>> remaining) {

    public void at(Probe probe, Consumer<Problem> found) {
      remaining.removeIf(
          check -> {
            Optional<Problem> problem = check.apply(probe);
            problem.ifPresent(found);
            return problem.isPresent();
          });
    }
  }
}
