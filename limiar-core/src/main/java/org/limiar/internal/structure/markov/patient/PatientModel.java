package org.limiar.internal.structure.markov.patient;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.limiar.internal.compile.CompileContext;
import org.limiar.internal.engine.Clock;
import org.limiar.internal.engine.CountedAmount;
import org.limiar.internal.engine.EngineContext;
import org.limiar.internal.kernel.Graph;
import org.limiar.internal.kernel.Node;
import org.limiar.internal.model.Cycles;
import org.limiar.internal.structure.markov.Markov;
import org.limiar.internal.structure.markov.Patients;

/**
 * A Markov model that is ready for patient simulation: what all of its arms share.
 *
 * @param variables an input for each number that a patient carries: the stay, the moment of a move
 *     in years, the attributes, then the trackers
 * @param counted what each outcome counts, and by which rule
 */
record PatientModel(
    EngineContext engineContext,
    Markov markov,
    Clock clock,
    List<Node> variables,
    List<CountedAmount> counted) {
  static final int STAY = 0;
  static final int MOMENT = 1;
  static final int FIRST_TRAIT = 2;

  static PatientModel of(EngineContext engineContext, Markov markov) {
    Graph graph = engineContext.graph();
    int count = FIRST_TRAIT + markov.patients().names().size();
    List<Node> variables = Stream.generate(graph::state).limit(count).toList();
    List<CountedAmount> counted = CountedAmount.of(engineContext.context(), markov.time());
    return new PatientModel(
        engineContext, markov, new Clock(graph, markov.time()), variables, counted);
  }

  Patients patients() {
    return markov.patients();
  }

  boolean byEvents() {
    return patients().method() == Patients.Method.EVENTS;
  }

  /** Whether any outcome counts those who are in a state at the end of cycle {@code k}. */
  boolean countsEndOf(int k) {
    for (CountedAmount amount : counted) {
      if (amount.correction().startWeight(k) < 1) {
        return true;
      }
    }
    return false;
  }

  int outcomes() {
    return engineContext.model().outcomes().size();
  }

  int states() {
    return markov.states().size();
  }

  int variable(String trait) {
    return FIRST_TRAIT + patients().names().indexOf(trait);
  }

  /** The context with the first {@code count} attributes and trackers. */
  CompileContext withTraits(CompileContext context, int count) {
    List<String> names = patients().names();
    Map<String, Node> traits = new HashMap<>();
    for (int i = 0; i < count; i++) {
      traits.put(names.get(i), variables.get(FIRST_TRAIT + i));
    }
    return context.with(traits);
  }

  /** The context with this meaning of {@code stay}, unless the model has one of its own. */
  static CompileContext staying(CompileContext context, Node stay) {
    return context.scope().definitions().has(Cycles.STAY)
        ? context
        : context.with(Map.of(Cycles.STAY, stay));
  }
}
