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

/** A {@link RungeKuttaStep} as a program, which carries the state and the totals between steps. */
final class Stepper {
  /** The absolute error, as a share of the population, allowed in a value that starts at 0. */
  private static final double INITIAL_ALLOWANCE = 1e-12;

  final RungeKuttaStep step;
  final OutcomeTotals totals;
  final Program program;

  /** The running sum of each entry of the totals; the constant 0 if no flow adds to it. */
  final List<Node> sums = new ArrayList<>();

  /** The least {@link RungeKuttaStep#slack} so far. */
  final Node slack;

  /** Everything carried, the state first. */
  final List<Node> carried = new ArrayList<>();

  /** What {@link #carried} was before the last step; empty if no step is ever taken back. */
  final List<Node> before = new ArrayList<>();

  /** {@link RungeKuttaStep#slopes}, if the totals are detailed. */
  final List<List<Node>> slopes;

  /** The error that is allowed however small a value is, as a share of the population. */
  final Node floor;

  /** The largest estimated error, as a share of what is allowed; 0 for a fixed step. */
  final Node error;

  private final Graph graph;
  private final List<Program.Carry> carries = new ArrayList<>();

  Stepper(RungeKuttaStep step, OutcomeTotals totals) {
    this.step = step;
    this.totals = totals;
    slopes = totals.detailed ? step.slopes() : List.of();
    Equations equations = step.equations;
    graph = equations.graph;
    for (int i = 0; i < equations.state.size(); i++) {
      carry(equations.state.get(i), equations.start.get(i), step.next.get(i));
    }
    Node zero = graph.constant(0);
    Map<Node, Node> byGain = new HashMap<>(Map.of(zero, zero));
    List<Node> gains = step.gains(totals);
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
    if (totals.detailed || step.time.variesByLane()) {
      carried.forEach(node -> before.add(graph.snapshot(node)));
    }
    List<Node> outputs = new ArrayList<>(List.of(zero, error, equations.scale));
    outputs.addAll(before);
    slopes.forEach(outputs::addAll);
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

  /** Only the state and the outcomes count, so that detailed totals do not change the steps. */
  private Node error(double tolerance, List<Node> gains) {
    List<Node> errors = new ArrayList<>(step.errors());
    errors.addAll(step.errors(OutcomeTotals.plain(step.equations)));
    List<Node> from = new ArrayList<>(step.equations.state);
    List<Node> to = new ArrayList<>(step.next);
    Node initial = graph.multiply(graph.constant(INITIAL_ALLOWANCE), step.equations.scale);
    List<Node> allowances = new ArrayList<>();
    IntStream.range(0, from.size()).forEach(i -> allowances.add(untilFilled(i, initial)));
    for (int o = 0; o < totals.outcomes; o++) {
      allowances.add(initial);
      from.add(sums.get(o));
      to.add(graph.add(sums.get(o), gains.get(o)));
    }
    Node least = graph.multiply(floor, step.equations.scale);
    Node worst = graph.constant(0);
    for (int i = 0; i < errors.size(); i++) {
      if (!errors.get(i).is(0)) {
        Node larger = graph.apply(Op.MAX, abs(from.get(i)), abs(to.get(i)));
        Node size = graph.add(larger, graph.add(allowances.get(i), least));
        worst = graph.apply(Op.MAX, worst, graph.divide(abs(errors.get(i)), size));
      }
    }
    return graph.divide(worst, graph.constant(tolerance));
  }

  /** An allowance for an entry that starts empty, which is used up as the entry fills. */
  private Node untilFilled(int entry, Node initial) {
    Node zero = graph.constant(0);
    Node allowance = graph.state();
    Node left = graph.apply(Op.MAX, zero, graph.subtract(allowance, step.next.get(entry)));
    carry(allowance, graph.select(step.equations.start.get(entry), zero, initial), left);
    return allowance;
  }

  private Node abs(Node value) {
    return graph.apply(Op.ABS, value);
  }
}
