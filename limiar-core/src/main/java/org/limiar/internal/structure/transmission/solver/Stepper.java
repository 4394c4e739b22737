package org.limiar.internal.structure.transmission.solver;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.limiar.internal.kernel.Graph;
import org.limiar.internal.kernel.Node;
import org.limiar.internal.kernel.Op;
import org.limiar.internal.kernel.Program;
import org.limiar.internal.structure.transmission.Transmission;

/**
 * A {@link RungeKuttaStep} with a set of books, as a program that carries everything from step to
 * step.
 */
public final class Stepper {
  /** The share of the population below which what starts from nothing has no relative error. */
  private static final double FIRST_TRACE = 1e-12;

  public final RungeKuttaStep step;
  public final OutcomeTotals books;
  public final Program program;

  /** The running sum of each entry of the books; the constant 0 if no flow adds to it. */
  final List<Node> sums = new ArrayList<>();

  /** The least slack so far. */
  final Node slack;

  /** Everything carried, the state first. */
  public final List<Node> carried = new ArrayList<>();

  /** What {@link #carried} was before the last step; empty if no step is ever taken back. */
  public final List<Node> before = new ArrayList<>();

  /** The error that is allowed however small a value is, as a share of the population. */
  final Node floor;

  /** The largest estimated error, as a share of what is allowed; 0 for a fixed step. */
  final Node error;

  private final Graph graph;
  private final List<Program.Carry> carries = new ArrayList<>();

  /** The {@code watched} nodes can be read from its machines too. */
  Stepper(RungeKuttaStep step, OutcomeTotals books, List<Node> watched) {
    this.step = step;
    this.books = books;
    Equations equations = step.equations;
    graph = equations.graph;
    for (int i = 0; i < equations.state.size(); i++) {
      carry(equations.state.get(i), equations.start.get(i), step.next.get(i));
    }
    Node zero = graph.constant(0);
    Map<Node, Node> byGain = new HashMap<>(Map.of(zero, zero));
    List<Node> gains = step.gains(books);
    for (Node gain : gains) {
      sums.add(byGain.computeIfAbsent(gain, this::sum));
    }
    slack = graph.state();
    carry(slack, zero, graph.min(List.of(slack, step.slack())));
    floor = graph.state();
    error =
        equations.model.solver() instanceof Transmission.Adaptive solver
            ? error(solver.tolerance(), gains)
            : zero;
    if (books.isDetailed() || step.time.variesByLane()) {
      carried.forEach(node -> before.add(graph.snapshot(node)));
    }
    List<Node> outputs = new ArrayList<>(List.of(zero, error, equations.scale));
    outputs.addAll(before);
    outputs.addAll(watched);
    program = new Program(graph, outputs, carries);
  }

  private Node sum(Node gain) {
    Node sum = graph.state();
    carry(sum, graph.constant(0), graph.add(sum, gain));
    return sum;
  }

  private void carry(Node state, Node first, Node next) {
    carried.add(state);
    carries.add(new Program.Carry(state, first, next));
  }

  /** Only the state and the totals count, so that detailed books take the very same steps. */
  private Node error(double tolerance, List<Node> gains) {
    List<Node> errors = new ArrayList<>(step.errors());
    errors.addAll(step.errors(new OutcomeTotals(step.equations, false)));
    List<Node> from = new ArrayList<>(step.equations.state);
    List<Node> to = new ArrayList<>(step.next);
    Node trace = graph.multiply(graph.constant(FIRST_TRACE), step.equations.scale);
    List<Node> allowances = new ArrayList<>();
    IntStream.range(0, from.size()).forEach(i -> allowances.add(untilFilled(i, trace)));
    for (int o = 0; o < books.outcomes(); o++) {
      allowances.add(trace);
      from.add(sums.get(o));
      to.add(graph.add(sums.get(o), gains.get(o)));
    }
    Node least = graph.multiply(floor, step.equations.scale);
    Node worst = graph.constant(0);
    for (int i = 0; i < errors.size(); i++) {
      if (!errors.get(i).is(0)) {
        Node size =
            graph.add(
                graph.apply(Op.MAX, abs(from.get(i)), abs(to.get(i))),
                graph.add(allowances.get(i), least));
        worst = graph.apply(Op.MAX, worst, graph.divide(abs(errors.get(i)), size));
      }
    }
    return graph.divide(worst, graph.constant(tolerance));
  }

  /** Starts as {@code trace} for an entry that starts empty, and is used up as the entry fills. */
  private Node untilFilled(int entry, Node trace) {
    Node zero = graph.constant(0);
    Node allowance = graph.state();
    Node left = graph.apply(Op.MAX, zero, graph.subtract(allowance, step.next.get(entry)));
    carry(allowance, graph.select(step.equations.start.get(entry), zero, trace), left);
    return allowance;
  }

  private Node abs(Node value) {
    return graph.apply(Op.ABS, value);
  }
}
