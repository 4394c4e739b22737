package org.limiar.internal.engine.patient;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.limiar.internal.compile.Site;
import org.limiar.internal.engine.cohort.CompetingRisks;
import org.limiar.internal.engine.cohort.StateNodes;
import org.limiar.internal.formula.Expr;
import org.limiar.internal.formula.Formula;
import org.limiar.internal.kernel.Graph;
import org.limiar.internal.kernel.Node;
import org.limiar.internal.model.Curve;
import org.limiar.internal.model.CurveFunction;
import org.limiar.internal.model.Markov;
import org.limiar.internal.model.Payments;
import org.limiar.internal.model.Timing;
import org.limiar.internal.text.Message;

/**
 * A state's formulas under one strategy.
 *
 * @param row the reward for a cycle, by outcome; then each exit's values
 * @param reward that alone, for those who end a cycle here
 * @param entry what is paid on arriving from elsewhere
 * @param longestStay where {@code stay} stops
 */
record StatePlan(
    Markov.State state,
    Calculation row,
    Calculation reward,
    Calculation entry,
    List<Exit> exits,
    int longestStay) {

  /**
   * A way out, or of staying.
   *
   * @param timing null if it is taken by chance at the end of a cycle, as are all between cycles
   * @param value where its probability, rate, wait or curve's values start among the row's outputs
   * @param effects what it pays, by outcome; then the new values of the variables {@code updated}
   */
  record Exit(
      int target,
      @Nullable Timing timing,
      @Nullable Curve curve,
      int value,
      Calculation effects,
      int[] updated) {

    boolean hasEffects() {
      return updated.length > 0 || !effects.isZero();
    }
  }

  /** {@code running} knows the clock and the patient's traits. */
  static StatePlan of(Stage stage, Markov.State state, Map<String, Integer> index, Site running) {
    Markov markov = stage.markov();
    Graph graph = running.graph();
    Message here = Message.of("text.in_state", state.name());
    Site site = Stage.staying(running, stage.variables().get(Stage.STAY));
    Site moving =
        stage.byEvents()
            ? site.with(Map.of(Markov.TIME, stage.variables().get(Stage.MOMENT))).within(here)
            : site.within(here);
    List<Markov.Move> moves =
        state.moves().isEmpty()
            ? List.of(
                new Markov.Move(
                    state.name(), state.row(), Formula.of(1, state.row()), Payments.NONE))
            : state.moves();
    List<Exit> exits = new ArrayList<>();
    int value = stage.outcomes();
    for (Markov.Move move : moves) {
      Exit exit =
          exit(stage, move, Objects.requireNonNull(index.get(move.target())), value, moving);
      exits.add(exit);
      value += exit.curve == null ? 1 : exit.curve.formulas().size();
    }
    return new StatePlan(
        state,
        new Calculation(stage, site, s -> row(stage, state, exits, s)),
        new Calculation(stage, site, s -> StateNodes.reward(markov, state, s)),
        new Calculation(
            stage, Stage.staying(moving, graph.constant(1)), s -> s.amounts(state.onEntry())),
        exits,
        state.tunnel() > 0 ? markov.positions(state) : markov.cycles() + 1);
  }

  /** Whether nothing more happens to those who are here. */
  boolean isFinal() {
    return state.moves().isEmpty() && reward.isZero();
  }

  boolean readsStay() {
    return row.readsStay() || exits.stream().anyMatch(exit -> exit.effects.readsStay());
  }

  private static Exit exit(Stage stage, Markov.Move move, int target, int value, Site site) {
    Timing timing = stage.byEvents() ? move.timing() : null;
    Curve curve = null;
    if (timing instanceof Timing.ByCurve && timing.formula().expr() instanceof Expr.Name name) {
      curve = (Curve) site.scope().definitions().get(name.name()).orElseThrow();
    }
    Calculation effects =
        new Calculation(
            stage,
            site,
            s ->
                Stream.concat(
                        s.amounts(move.pay()).stream(),
                        move.update().values().stream().map(s::value))
                    .toList());
    int[] updated = move.update().keySet().stream().mapToInt(stage::variable).toArray();
    return new Exit(target, timing, curve, value, effects, updated);
  }

  private static List<Node> row(Stage stage, Markov.State state, List<Exit> exits, Site site) {
    List<Node> row = new ArrayList<>(StateNodes.reward(stage.markov(), state, site));
    if (state.moves().isEmpty()) {
      row.add(site.graph().constant(1));
    } else if (stage.byEvents() && state.hasCompetingMoves()) {
      Site inState = site.within(Message.of("text.in_state", state.name()));
      for (int i = 0; i < exits.size(); i++) {
        row.addAll(timed(state.moves().get(i), exits.get(i), inState));
      }
    } else {
      row.addAll(StateNodes.probabilities(stage.markov(), state, site));
    }
    return row;
  }

  private static List<Node> timed(Markov.Move move, Exit exit, Site site) {
    if (exit.timing == null) {
      return List.of(site.graph().constant(1));
    }
    if (exit.curve == null) {
      return List.of(CompetingRisks.notNegative(move, exit.timing, site));
    }
    // NaN, and traced to its cause, if any of the curve's values is impossible.
    Expr origin = new Expr.Literal(0, Expr.Span.NONE);
    site.checks()
        .require(site.value(CurveFunction.SURVIVAL_AT_YEAR.call(exit.timing.formula(), origin)));
    return exit.curve.formulas().stream().map(site::value).toList();
  }
}
