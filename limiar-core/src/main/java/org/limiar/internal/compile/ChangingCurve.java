package org.limiar.internal.compile;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.limiar.internal.formula.Formula;
import org.limiar.internal.kernel.Graph;
import org.limiar.internal.kernel.Node;
import org.limiar.internal.kernel.Op;
import org.limiar.internal.kernel.Pick;
import org.limiar.internal.model.Cycles;
import org.limiar.internal.model.SurvivalCurve;

/**
 * A survival curve whose arguments change with the model's time. Its hazard accumulates cycle by
 * cycle, with the arguments taken at each cycle's start.
 *
 * <p>Each cycle's arguments are compiled with the clock as constants, so the past is worked out
 * once for a parameter set, and a reading costs the same in the last cycle as in the first.
 */
final class ChangingCurve {
  private static final int MAX_CYCLES = 200_000;

  // If the last time read is known only during the run, the curve is prepared for this many years,
  // up to a limit of cycles.
  private static final double LIFETIME_YEARS = 120;
  private static final int MAX_SPARE_CYCLES = 10_000;

  /** A time that rounding error puts just past a cycle's end belongs to that cycle. */
  private static final double TOLERANCE = 1e-9;

  /** Within a cycle, the cumulative hazard is {@code offset} plus that of its {@code values}. */
  private record Piece(List<Node> values, Node offset) {}

  private final Scope scope;
  private final Graph graph;
  private final SurvivalCurve curve;
  private final Cycles cycles;
  private final List<Piece> pieces = new ArrayList<>();
  private final Map<Node, Node> known = new HashMap<>();

  ChangingCurve(Scope scope, SurvivalCurve curve, Cycles cycles) {
    this.scope = scope;
    this.curve = curve;
    this.cycles = cycles;
    graph = scope.graph();
  }

  /**
   * The cumulative hazard at a time.
   *
   * @param written the formula of {@code years}, as {@code reader} sees it
   */
  Node hazard(Node years, Formula written, Scope reader) {
    if (!years.variesByStep()) {
      return hazard(years);
    }
    return known.computeIfAbsent(years, key -> upTo(years, lastCycleRead(written, reader)));
  }

  /** The same, for a time that stays the same as the model runs. */
  Node hazard(Node years) {
    if (!years.isConstant()) {
      return known.computeIfAbsent(years, key -> upTo(years, lifetimeCycles()));
    }
    double k = cycleOf(years).constant();
    if (!(k <= MAX_CYCLES)) {
      return graph.constant(Double.NaN);
    }
    return within(piece((int) k), years);
  }

  private Node upTo(Node years, int last) {
    Node k = cycleOf(years);
    List<Node> values = new ArrayList<>();
    for (int i = 0; i < curve.formulas().size(); i++) {
      int argument = i;
      values.add(pick(k, last, n -> piece(n).values.get(argument)));
    }
    return within(new Piece(values, pick(k, last, n -> piece(n).offset)), years);
  }

  private Node within(Piece piece, Node years) {
    return graph.add(piece.offset, new Hazards(graph, curve, piece.values).cumulative(years));
  }

  private Node pick(Node k, int last, IntFunction<Node> inCycle) {
    List<Node> arguments = new ArrayList<>(List.of(k));
    IntStream.rangeClosed(1, last).mapToObj(inCycle).forEach(arguments::add);
    return graph.call(Pick.ONE, arguments);
  }

  private Node cycleOf(Node years) {
    Node elapsed = graph.divide(years, graph.constant(cycles.length().years()));
    Node k = graph.apply(Op.CEIL, graph.subtract(elapsed, graph.constant(TOLERANCE)));
    return graph.apply(Op.MAX, k, graph.constant(1));
  }

  private Piece piece(int k) {
    while (pieces.size() < k) {
      int past = pieces.size();
      Scope then = inCycle(scope, past + 1);
      Piece own =
          new Piece(curve.formulas().stream().map(then::compile).toList(), graph.constant(0));
      if (past == 0) {
        pieces.add(own);
      } else if (own.values.equals(pieces.get(past - 1).values)) {
        pieces.add(pieces.get(past - 1));
      } else {
        Node start = graph.constant(cycles.yearsAt(past));
        Node offset = graph.subtract(within(pieces.get(past - 1), start), within(own, start));
        pieces.add(new Piece(own.values, offset));
      }
    }
    return pieces.get(k - 1);
  }

  /** The last cycle of the curve that a formula reads, up to the moment of the horizon. */
  private int lastCycleRead(Formula years, Scope reader) {
    int last = 1;
    for (int k = 1; k <= cycles.count() + 1; k++) {
      Node then = inCycle(reader, k).compile(years);
      if (!then.isConstant()) {
        return Math.max(last, lifetimeCycles());
      }
      last = Math.max(last, (int) Math.min(MAX_CYCLES, cycleOf(then).constant()));
    }
    return last;
  }

  private int lifetimeCycles() {
    double spare = Math.min(MAX_SPARE_CYCLES, Math.ceil(LIFETIME_YEARS / cycles.length().years()));
    return Math.max(2 * cycles.count(), (int) spare);
  }

  private Scope inCycle(Scope outer, int k) {
    return outer.with(
        Map.of(
            Cycles.CYCLE, graph.constant(k), Cycles.TIME, graph.constant(cycles.yearsAt(k - 1))));
  }
}
