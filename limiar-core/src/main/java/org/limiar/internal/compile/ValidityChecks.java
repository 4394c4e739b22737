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
 * What must hold of a model's values, in two forms: one cheap node that tells which lanes are
 * sound, and explanations that are worked out only for a lane that is not.
 */
public final class ValidityChecks {
  /** What rounding may take from a slack: {@code 1 - 0.9 - 0.1} is a probability. */
  public static final double TOLERANCE = 1e-12;

  /** One thing that may be wrong. */
  private record Check(Function<Probe, Optional<Problem>> find) {}

  private final Graph graph;
  private final Set<Node> slacks = new LinkedHashSet<>();
  private final List<Check> checks = new ArrayList<>();

  public ValidityChecks(Graph graph) {
    this.graph = graph;
  }

  public static boolean holds(double slack) {
    return slack >= -TOLERANCE;
  }

  /** A lane is unsound where this node is negative or NaN. */
  public void require(Node slack) {
    slacks.add(slack);
  }

  /** Adds a way to find an error or a warning. */
  public void explainWith(Function<Probe, Optional<Problem>> find) {
    checks.add(new Check(find));
  }

  /** The least of the required nodes: see {@link #holds}. */
  public Node slack() {
    return graph.min(slacks);
  }

  /**
   * 0 where every required node holds and is finite, and otherwise far from holding. It costs a
   * third of {@link #slack} in an inner loop, and adds up over steps.
   */
  public Node shortfall() {
    List<Node> deficits = new ArrayList<>();
    for (Node slack : slacks) {
      Node lenient = graph.add(slack, graph.constant(TOLERANCE));
      deficits.add(graph.subtract(lenient, graph.apply(Op.ABS, lenient)));
    }
    return graph.multiply(graph.sum(deficits), graph.constant(1e30));
  }

  /** Starts a search, in which each check speaks at most once. */
  public Search search() {
    return new Search(checks);
  }

  /** Looks for problems at one point in time after another. */
  public static final class Search {
    private final List<Check> silent;

    private Search(List<Check> checks) {
      silent = new ArrayList<>(checks);
    }

    public void at(Probe probe, Consumer<Problem> found) {
      silent.removeIf(
          check -> {
            Optional<Problem> problem = check.find.apply(probe);
            problem.ifPresent(found);
            return problem.isPresent();
          });
    }
  }
}
