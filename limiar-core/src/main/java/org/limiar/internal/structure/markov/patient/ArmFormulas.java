package org.limiar.internal.structure.markov.patient;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.limiar.internal.compile.CompileContext;
import org.limiar.internal.compile.FaultTrace;
import org.limiar.internal.engine.Arm;
import org.limiar.internal.kernel.Node;
import org.limiar.internal.model.DistributionFormula;
import org.limiar.internal.structure.markov.Markov;
import org.limiar.internal.structure.markov.Patients;
import org.limiar.internal.structure.markov.cohort.StateNodes;

/**
 * One arm's formulas.
 *
 * @param rates each outcome's annual discount rate
 * @param distributions for each drawn attribute, its distribution's arguments and then its mean
 * @param start each state's share at time 0, then the trackers' first values
 */
record ArmFormulas(
    String strategy,
    FormulaGroup rates,
    Map<String, FormulaGroup> distributions,
    FormulaGroup start,
    List<StateFormulas> states) {

  static ArmFormulas of(SimulationContext stage, Arm arm) {
    Markov markov = stage.markov();
    List<Patients.Attribute> attributes = stage.patients().attributes();
    Map<String, FormulaGroup> distributions = new HashMap<>();
    for (int i = 0; i < attributes.size(); i++) {
      DistributionFormula distribution = attributes.get(i).distribution();
      if (distribution != null) {
        CompileContext context = stage.withTraits(arm.context(), i);
        distributions.put(
            attributes.get(i).name(),
            new FormulaGroup(stage, context, s -> distribution(distribution, s)));
      }
    }
    CompileContext born = stage.withTraits(arm.context(), attributes.size());
    CompileContext running =
        stage
            .withTraits(arm.context(), stage.patients().names().size())
            .with(stage.clock().names());
    Map<String, Integer> index = StateNodes.index(markov);
    return new ArmFormulas(
        arm.strategy().name(),
        new FormulaGroup(stage, arm.context(), CompileContext::discountRates),
        distributions,
        new FormulaGroup(stage, born, s -> start(markov, new Arm(arm.strategy(), s, arm.entry()))),
        markov.states().stream()
            .map(state -> StateFormulas.of(stage, state, index, running))
            .toList());
  }

  private static List<Node> start(Markov markov, Arm arm) {
    List<Node> values = new ArrayList<>(StateNodes.start(markov, arm));
    markov.patients().trackers().values().forEach(first -> values.add(arm.context().value(first)));
    return values;
  }

  private static List<Node> distribution(DistributionFormula distribution, CompileContext context) {
    List<Node> values =
        new ArrayList<>(distribution.values().stream().map(context::value).toList());
    context.problems().attempt(() -> context.scope().mean(distribution)).ifPresent(values::add);
    context.explainWith(probe -> new FaultTrace(context.scope(), probe).of(distribution));
    return values;
  }
}
