package org.limiar.internal.analysis.chain;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import org.limiar.internal.compile.CompileContext;
import org.limiar.internal.compile.ValidityChecks;
import org.limiar.internal.engine.Arm;
import org.limiar.internal.engine.Clock;
import org.limiar.internal.engine.EngineContext;
import org.limiar.internal.kernel.Node;
import org.limiar.internal.kernel.Probe;
import org.limiar.internal.model.Cycles;
import org.limiar.internal.model.Model;
import org.limiar.internal.structure.markov.EntersMarkov;
import org.limiar.internal.structure.markov.Markov;
import org.limiar.internal.structure.markov.cohort.StateNodes;
import org.limiar.internal.text.Position;
import org.limiar.internal.text.Problems;
import org.limiar.internal.text.code.ChainCodes;

/**
 * The chain of one strategy of a Markov model. Each stay in a tunnel is a state of its own.
 *
 * @param start where the model's cohort begins; empty if a tree decides that
 */
record ModelChain(Chain chain, Optional<double[]> start) {
  /** The rounding error that {@code rest} may get in a row that already sums to 1. */
  private static final double ROUNDING = 4 * Math.ulp(1.0);

  /** A move between two of the chain's states. */
  private record Cell(int from, int to, Node probability, boolean rest) {}

  /**
   * Throws unless the matrix is stochastic.
   *
   * @param cycle whose matrix to take; empty if it should be the same in all
   */
  static ModelChain of(Model model, Markov markov, String strategy, OptionalInt cycle) {
    EngineContext engine = EngineContext.of(model, List.of(), Optional.empty());
    Arm arm =
        engine.arms().stream().filter(a -> a.strategy().name().equals(strategy)).toList().get(0);
    Clock clock = new Clock(engine.graph(), markov.time());
    List<String> names = new ArrayList<>();
    List<Position> rows = new ArrayList<>();
    int[] first = new int[markov.states().size()];
    for (int s = 0; s < first.length; s++) {
      Markov.State state = markov.states().get(s);
      first[s] = names.size();
      for (int stay = 1; stay <= Math.max(1, state.tunnel()); stay++) {
        names.add(state.tunnel() > 1 ? state.name() + " " + stay : state.name());
        rows.add(state.row());
      }
      if (names.size() > Chain.MOST_STATES) {
        throw ChainCodes.TOO_MANY_STATES.exception(markov.position(), Chain.MOST_STATES);
      }
    }
    List<Cell> cells = cells(markov, arm.context().with(clock.names()), first);
    boolean entered = model.structure() instanceof EntersMarkov;
    List<Node> shares = entered ? List.of() : StateNodes.start(markov, arm.entry(), arm.context());
    Problems problems = engine.context().problems();
    problems.throwIfErrors();

    Probe probe = new Probe(engine.graph());
    clock.tick(cycle.orElse(1), probe::set);
    engine.context().checks().search().at(probe, problems::add);
    problems.throwIfErrors();
    double[][] p = new double[names.size()][names.size()];
    for (Cell cell : cells) {
      double value = probe.value(cell.probability);
      p[cell.from][cell.to] = cell.rest && value < ROUNDING ? 0 : value;
    }
    double[] start = new double[names.size()];
    for (int s = 0; s < shares.size(); s++) {
      start[first[s]] = probe.value(shares.get(s));
    }
    if (cycle.isEmpty()) {
      refuseChange(markov, clock, probe, cells, names, rows);
    }
    return new ModelChain(
        Chain.checked(names, p, rows), entered ? Optional.empty() : Optional.of(start));
  }

  private static List<Cell> cells(Markov markov, CompileContext context, int[] first) {
    Map<String, Integer> index = StateNodes.index(markov);
    List<Cell> cells = new ArrayList<>();
    for (int s = 0; s < first.length; s++) {
      Markov.State state = markov.states().get(s);
      int stays = Math.max(1, state.tunnel());
      for (int stay = 1; stay <= stays; stay++) {
        CompileContext here =
            state.tunnel() == 0
                ? context
                : context.with(Map.of(Cycles.STAY, context.graph().constant(stay)));
        List<StateNodes.Exit> exits = StateNodes.of(markov, state, index, here).exits();
        for (int i = 0; i < exits.size(); i++) {
          StateNodes.Exit exit = exits.get(i);
          int to = first[exit.target()] + (exit.target() == s ? Math.min(stay, stays - 1) : 0);
          boolean rest = !state.moves().isEmpty() && state.moves().get(i).probability().isRest();
          Node probability = exit.probability();
          if (state.earlierRisks(i) > 0) {
            probability =
                context.graph().add(cells.remove(cells.size() - 1).probability, probability);
          }
          cells.add(new Cell(first[s] + stay - 1, to, probability, rest));
        }
      }
    }
    return cells;
  }

  private static void refuseChange(
      Markov markov,
      Clock clock,
      Probe probe,
      List<Cell> cells,
      List<String> names,
      List<Position> rows) {
    List<Cell> timed = cells.stream().filter(cell -> cell.probability.variesByStep()).toList();
    double[] atFirst = timed.stream().mapToDouble(cell -> probe.value(cell.probability)).toArray();
    for (int k = 2; k <= markov.cycles() && !timed.isEmpty(); k++) {
      clock.tick(k, probe::set);
      for (int i = 0; i < atFirst.length; i++) {
        double change = Math.abs(probe.value(timed.get(i).probability) - atFirst[i]);
        if (!(change <= ValidityChecks.TOLERANCE * atFirst[i] + ROUNDING)) {
          int from = timed.get(i).from;
          throw ChainCodes.CHANGES_WITH_TIME.exception(rows.get(from), names.get(from), k);
        }
      }
    }
  }
}
