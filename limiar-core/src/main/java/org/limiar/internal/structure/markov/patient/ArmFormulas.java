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
 * @param laws for each drawn attribute, its distribution's arguments and then its mean
 * @param start each state's share at time 0, then the trackers' first values
 */
record ArmFormulas(
    String strategy,
    FormulaGroup rates,
    Map<String, FormulaGroup> laws,
    FormulaGroup start,
    List<StateFormulas> states) {

  static ArmFormulas of(SimulationContext stage, Arm arm) {
    Markov markov = stage.markov();
    List<Patients.Attribute> attributes = stage.patients().attributes();
    Map<String, FormulaGroup> laws = new HashMap<>();
    for (int i = 0; i < attributes.size(); i++) {
      DistributionFormula distribution = attributes.get(i).distribution();
      if (distribution != null) {
        CompileContext site = stage.withTraits(arm.site(), i);
        laws.put(
            attributes.get(i).name(), new FormulaGroup(stage, site, s -> law(distribution, s)));
      }
    }
    CompileContext born = stage.withTraits(arm.site(), attributes.size());
    CompileContext running =
        stage.withTraits(arm.site(), stage.patients().names().size()).with(stage.clock().names());
    Map<String, Integer> index = StateNodes.index(markov);
    return new ArmFormulas(
        arm.strategy().name(),
        new FormulaGroup(stage, arm.site(), CompileContext::discountRates),
        laws,
        new FormulaGroup(stage, born, s -> start(markov, new Arm(arm.strategy(), s, arm.entry()))),
        markov.states().stream()
            .map(state -> StateFormulas.of(stage, state, index, running))
            .toList());
  }

  private static List<Node> start(Markov markov, Arm arm) {
    List<Node> values = new ArrayList<>(StateNodes.start(markov, arm));
    markov.patients().trackers().values().forEach(first -> values.add(arm.site().value(first)));
    return values;
  }

  private static List<Node> law(DistributionFormula distribution, CompileContext site) {
    List<Node> values = new ArrayList<>(distribution.values().stream().map(site::value).toList());
    site.problems().attempt(() -> site.scope().mean(distribution)).ifPresent(values::add);
    site.explainWith(probe -> new FaultTrace(site.scope(), probe).of(distribution));
    return values;
  }
}
