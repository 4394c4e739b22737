package org.limiar.internal.structure.transmission.solver;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.limiar.internal.compile.CompileContext;
import org.limiar.internal.compile.ValidityChecks;
import org.limiar.internal.formula.Builtin;
import org.limiar.internal.formula.Expr;
import org.limiar.internal.formula.Formula;
import org.limiar.internal.kernel.Graph;
import org.limiar.internal.kernel.Node;
import org.limiar.internal.kernel.Op;
import org.limiar.internal.model.Definitions;
import org.limiar.internal.model.LookupTable;
import org.limiar.internal.structure.transmission.Transmission;

/**
 * Finds the times at which the right-hand side jumps or bends because of time alone, so that no
 * step passes over one, however short the pulse. Each cause is a switch: a node that keeps its
 * value between such times, as {@code time < 30} or the row of a table does. The search is by
 * bisection.
 */
final class Discontinuities {
  /** A span shorter than this share of the whole is skipped if its two ends agree. */
  private static final double SHORTEST_UNCHANGED = 0x1p-14;

  private final Graph graph;
  private final Node time;
  private final boolean adaptive;
  private final Set<Node> switches = new LinkedHashSet<>();
  private final Subgraph subgraph;

  Discontinuities(Equations equations) {
    graph = equations.graph;
    time = graph.stepInput();
    adaptive = equations.model.solver() instanceof Transmission.Adaptive;
    Equations.Rates rates = equations.rates(time, equations.state, new ValidityChecks(graph));
    List<Node> outputs = new ArrayList<>(rates.change());
    outputs.addAll(rates.perYear());
    rates.transfers().forEach(transfer -> outputs.addAll(transfer.pay()));
    for (int copy = 0; copy < equations.contexts.size(); copy++) {
      List<Node> part = equations.part(equations.state, copy);
      watchCalls(equations.model, equations.context(copy, time, part, new ValidityChecks(graph)));
    }
    outputs.addAll(switches);
    Subgraph whole = new Subgraph(outputs);
    Set<Node> ofState = whole.dependingOn(equations.state);
    whole.nodes().stream()
        .filter(node -> node.variesByStep() && !ofState.contains(node))
        .forEach(this::watch);
    switches.removeIf(node -> !node.variesByStep() || ofState.contains(node));
    subgraph = new Subgraph(Stream.concat(Stream.of(time), switches.stream()).toList());
  }

  /** Whether the times may differ from lane to lane. */
  boolean variesByLane() {
    return switches.stream().anyMatch(Node::variesByLane);
  }

  /** The times in order. The search ends once it has more than {@link StopTimes#MOST_STOPS}. */
  List<Double> between(double from, double to, Map<Node, Double> inputs, double resolution) {
    IntervalBounds bounds = new IntervalBounds(subgraph, time, inputs, switches);
    List<Double> found = new ArrayList<>();
    new Search(bounds, (to - from) * SHORTEST_UNCHANGED, resolution / 4, found)
        .in(from, bounds.at(from), to, bounds.at(to));
    return found;
  }

  /** The switches inside calls: where a key picks another row of a table, and rounding. */
  private void watchCalls(Transmission model, CompileContext context) {
    Definitions definitions = context.scope().definitions();
    for (Formula formula : Equations.formulas(model, definitions)) {
      for (Expr piece : formula.pieces()) {
        if (piece instanceof Expr.Call call) {
          if (definitions.get(call.name()).orElse(null) instanceof LookupTable table) {
            watchKeys(context, formula, call.arguments(), table);
          } else if (call.name().equals(Builtin.ROUND.word())) {
            switches.add(context.value(formula.with(call)));
          }
        }
      }
    }
  }

  private void watchKeys(
      CompileContext context, Formula formula, List<Expr> keys, LookupTable table) {
    for (int i = 0; i < Math.min(table.keys(), keys.size()); i++) {
      if (!(keys.get(i) instanceof Expr.Label)) {
        Node key = context.value(formula.with(keys.get(i)));
        if (key.variesByStep()) {
          switches.add(row(key, table.rowsOf(i)));
        }
      }
    }
  }

  /** A key's row. If the table lists no keys, a row may begin at every whole number. */
  private Node row(Node key, double[] keys) {
    if (keys.length > 0) {
      return graph.call(
          arguments -> {
            int found = Arrays.binarySearch(keys, arguments[0] + 0.0);
            return found >= 0 ? found : -found - 2;
          },
          List.of(key));
    }
    return graph.apply(Op.FLOOR, key);
  }

  private void watch(Node node) {
    List<Node> of = node.arguments();
    switch (node.op()) {
      case LESS, LESS_OR_EQUAL, FLOOR, CEIL -> switches.add(node);
      case EQUAL, MIN, MAX -> switches.add(graph.apply(Op.LESS, of.get(0), of.get(1)));
      case ABS -> watchSign(of.get(0));
      default -> {
        if (adaptive) {
          watchTurns(node.op(), of);
        }
      }
    }
  }

  /**
   * A smooth pulse is tallest where a square or a wave turns, and begins or ends at the middle of a
   * logistic curve. Long steps must not miss it.
   */
  private void watchTurns(Op op, List<Node> of) {
    if (op == Op.POWER
        || op == Op.EXP
        || op == Op.QUICK_EXP
        || (op == Op.MULTIPLY && of.get(0) == of.get(1))) {
      watchSign(of.get(0));
    } else if (op == Op.QUICK_POWER) {
      watchSign(of.get(1));
    } else if (op == Op.SIN || op == Op.COS) {
      Node turns = graph.divide(of.get(0), graph.constant(Math.PI));
      switches.add(graph.apply(Op.FLOOR, graph.add(turns, graph.constant(op == Op.SIN ? 0.5 : 0))));
    }
  }

  private void watchSign(Node value) {
    switches.add(graph.apply(Op.LESS, value, graph.constant(0)));
  }

  private record Search(
      IntervalBounds bounds, double shortestUnchanged, double finest, List<Double> found) {

    void in(double from, double[] first, double to, double[] last) {
      boolean same = Arrays.equals(first, last);
      if (found.size() > StopTimes.MOST_STOPS
          || (same && (to - from < shortestUnchanged || !bounds.mayChange(from, to)))) {
        return;
      }
      double middle = from + (to - from) / 2;
      if (to - from <= finest) {
        found.add(roundest(from, to));
      } else {
        double[] between = bounds.at(middle);
        in(from, first, middle, between);
        in(middle, between, to, last);
      }
    }

    /** People write round numbers, so the one with the fewest digits is the likeliest cause. */
    private double roundest(double from, double to) {
      for (double scale = 1; scale < 1e12; scale *= 10) {
        double round = Math.rint(to * scale) / scale;
        if (round >= from - finest && round <= to + finest) {
          return round;
        }
      }
      return to;
    }
  }
}
