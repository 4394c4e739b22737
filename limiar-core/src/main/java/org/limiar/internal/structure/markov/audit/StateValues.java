package org.limiar.internal.structure.markov.audit;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.limiar.internal.compile.CompileContext;
import org.limiar.internal.engine.Arm;
import org.limiar.internal.engine.Clock;
import org.limiar.internal.engine.EngineContext;
import org.limiar.internal.engine.Work;
import org.limiar.internal.finding.AuditedState;
import org.limiar.internal.formula.Formula;
import org.limiar.internal.kernel.Graph;
import org.limiar.internal.kernel.Node;
import org.limiar.internal.model.Cycles;
import org.limiar.internal.model.Model;
import org.limiar.internal.model.Payments;
import org.limiar.internal.model.Population;
import org.limiar.internal.model.Valuation;
import org.limiar.internal.structure.markov.EntersMarkov;
import org.limiar.internal.structure.markov.Markov;
import org.limiar.internal.structure.markov.cohort.StateNodes;
import org.limiar.internal.text.Position;

/**
 * The values that a Markov model's formulas take, so that rules judge what a model does and not how
 * it is written: a cost times a switch that is off is no cost.
 */
final class StateValues {
  /** One state's values. Lists are by outcome. */
  final class State implements AuditedState {
    private final Markov.State written;
    private final int index;
    private final ValueRange start = new ValueRange();

    /** By the index of the target. */
    private final Map<Integer, ValueRange> moves = new TreeMap<>();

    /** For a whole cycle. */
    private final List<ValueRange> reward = byOutcome();

    /** The reward, leaving out the first stay in a tunnel. */
    private final List<ValueRange> lasting = byOutcome();

    private final List<ValueRange> onEntry = byOutcome();

    private State(Markov.State written, int index) {
      this.written = written;
      this.index = index;
    }

    Markov.State written() {
      return written;
    }

    int index() {
      return index;
    }

    @Override
    public String name() {
      return written.name();
    }

    /** Marked as dead, or never left and without any of the health that other states give. */
    @Override
    public boolean isDead() {
      return written.dead()
          || (earnsHealth
              && !reward.get(model.valuation().effect()).mayBeNonZero()
              && exits(this).isEmpty());
    }

    @Override
    public Payments perYear() {
      return written.perYear();
    }

    @Override
    public Position rewardAt(String outcome) {
      Formula amount =
          perYear().amounts().getOrDefault(outcome, written.perCycle().amounts().get(outcome));
      return amount == null ? written.position() : amount.position();
    }

    @Override
    public double mostPerYear(int outcome) {
      return reward.get(outcome).most() / markov.cycle().years();
    }

    @Override
    public boolean recurs(int outcome) {
      ValueRange staying = moves.get(index);
      return staying != null && staying.mayBeNonZero() && lasting.get(outcome).isNonZero();
    }

    @Override
    public Model unrewarded(Model whole, String outcome, boolean once) {
      boolean paid = onEntry.get(model.outcomeNames().indexOf(outcome)).isNonZero();
      return MarkovEdits.unrewarded(whole, name(), outcome, once && !paid);
    }
  }

  private final Model model;
  private final Markov markov;
  private final List<State> states = new ArrayList<>();
  private final boolean earnsHealth;

  StateValues(Model model, Work work) {
    this.model = model;
    markov = Markov.of(model).orElseThrow();
    for (Markov.State state : markov.states()) {
      states.add(new State(state, states.size()));
    }
    for (Population part : model.parts()) {
      work.stopIfCancelled();
      measure(EngineContext.of(part.model(), List.of(), Optional.empty()));
    }
    earnsHealth =
        model.valuation().sign() > 0 && states.stream().anyMatch(state -> health(state) > 0);
  }

  List<State> all() {
    return states;
  }

  /** The other states that it can lead to in one cycle. */
  List<State> exits(State from) {
    return from.moves.entrySet().stream()
        .filter(move -> move.getKey() != from.index && move.getValue().mayBeNonZero())
        .map(move -> states.get(move.getKey()))
        .toList();
  }

  /** The indexes of the states in which someone starts, and of all that they lead to. */
  BitSet reached() {
    BitSet reached = new BitSet();
    Deque<State> waiting = new ArrayDeque<>();
    states.stream().filter(state -> state.start.mayBeNonZero()).forEach(waiting::add);
    while (!waiting.isEmpty()) {
      State state = waiting.pop();
      if (!reached.get(state.index)) {
        reached.set(state.index);
        waiting.addAll(exits(state));
      }
    }
    return reached;
  }

  /** The headline effect of a cycle in it at best, signed so that more is better. */
  double health(State state) {
    Valuation valuation = model.valuation();
    return valuation.hasEffect()
        ? valuation.sign() * state.reward.get(valuation.effect()).largest()
        : 0;
  }

  private List<ValueRange> byOutcome() {
    return model.outcomes().stream().map(outcome -> new ValueRange()).toList();
  }

  private void measure(EngineContext engineContext) {
    Clock clock = new Clock(engineContext.graph(), markov.time());
    Map<String, Integer> index = StateNodes.index(markov);
    NodeExtremes gauges = new NodeExtremes();
    for (Arm arm : engineContext.arms()) {
      watchStart(arm, gauges);
      CompileContext running = personal(arm.context()).with(clock.names());
      for (State state : states) {
        List<CompileContext> stays = stays(state.written, running);
        gauges.watch(stays.get(0).amounts(state.written.onEntry()), state.onEntry);
        for (int stay = 0; stay < stays.size(); stay++) {
          watchMoves(state, stays.get(stay), index, gauges);
          List<Node> reward = StateNodes.reward(markov, state.written, stays.get(stay));
          gauges.watch(reward, state.reward);
          if (stay > 0 || stays.size() == 1) {
            gauges.watch(reward, state.lasting);
          }
        }
      }
    }
    gauges.read(engineContext, clock, markov.cycles());
  }

  private void watchStart(Arm arm, NodeExtremes gauges) {
    if (model.structure() instanceof EntersMarkov outer) {
      List<String> entered = outer.entries(arm.strategy().name());
      states.forEach(state -> state.start.include(entered.contains(state.name()) ? 1 : 0));
    } else {
      Arm anyone = new Arm(arm.strategy(), personal(arm.context()), "");
      gauges.watch(
          StateNodes.start(markov, anyone), states.stream().map(state -> state.start).toList());
    }
  }

  /** What differs from patient to patient is unknown here. */
  private CompileContext personal(CompileContext context) {
    Map<String, Node> unknown = new HashMap<>();
    markov
        .patients()
        .names()
        .forEach(name -> unknown.put(name, context.graph().constant(Double.NaN)));
    return context.with(unknown);
  }

  /**
   * A site for each stay in a tunnel; for a patient, the first stay and then all the later ones.
   */
  private List<CompileContext> stays(Markov.State state, CompileContext context) {
    Graph graph = context.graph();
    Stream<Node> stays;
    if (state.tunnel() > 0) {
      stays = IntStream.rangeClosed(1, markov.positions(state)).mapToObj(graph::constant);
    } else if (markov.patients().areSimulated()
        && !context.scope().definitions().has(Cycles.STAY)) {
      Node one = graph.constant(1);
      stays = Stream.of(one, graph.add(one, context.scope().value(Cycles.CYCLE)));
    } else {
      return List.of(context);
    }
    return stays.map(stay -> context.with(Map.of(Cycles.STAY, stay))).toList();
  }

  private void watchMoves(
      State state, CompileContext context, Map<String, Integer> index, NodeExtremes gauges) {
    List<Markov.Move> moves = state.written.moves();
    if (moves.isEmpty()) {
      state.moves.computeIfAbsent(state.index, target -> new ValueRange()).include(1);
      return;
    }
    // Whether a move that competes in time can happen does not depend on its rivals.
    List<Node> chances =
        state.written.hasCompetingMoves()
            ? moves.stream()
                .map(
                    m ->
                        m.timing() == null
                            ? context.graph().constant(Double.NaN)
                            : context.value(m.probability()))
                .toList()
            : StateNodes.probabilities(markov, state.written, context);
    for (int i = 0; i < moves.size(); i++) {
      Integer target = Objects.requireNonNull(index.get(moves.get(i).target()));
      gauges.watch(chances.get(i), state.moves.computeIfAbsent(target, t -> new ValueRange()));
    }
  }
}
