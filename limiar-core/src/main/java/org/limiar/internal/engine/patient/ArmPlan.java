package org.limiar.internal.engine.patient;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.limiar.internal.compile.FaultTrace;
import org.limiar.internal.compile.Site;
import org.limiar.internal.engine.Arm;
import org.limiar.internal.engine.cohort.StateNodes;
import org.limiar.internal.kernel.Node;
import org.limiar.internal.model.Distribution;
import org.limiar.internal.model.Markov;
import org.limiar.internal.model.Patients;

/**
 * One arm's formulas.
 *
 * @param rates each outcome's annual discount rate
 * @param laws for each drawn attribute, its distribution's arguments and then its mean
 * @param start each state's share at time 0, then the trackers' first values
 */
record ArmPlan(
    String strategy,
    Calculation rates,
    Map<String, Calculation> laws,
    Calculation start,
    List<StatePlan> states) {

  static ArmPlan of(Stage stage, Arm arm) {
    Markov markov = stage.markov();
    List<Patients.Attribute> attributes = stage.patients().attributes();
    Map<String, Calculation> laws = new HashMap<>();
    for (int i = 0; i < attributes.size(); i++) {
      Distribution distribution = attributes.get(i).distribution();
      if (distribution != null) {
        Site site = stage.withTraits(arm.site(), i);
        laws.put(attributes.get(i).name(), new Calculation(stage, site, s -> law(distribution, s)));
      }
    }
    Site born = stage.withTraits(arm.site(), attributes.size());
    Site running =
        stage.withTraits(arm.site(), stage.patients().names().size()).with(stage.clock().names());
    Map<String, Integer> index = StateNodes.index(markov);
    return new ArmPlan(
        arm.strategy().name(),
        new Calculation(stage, arm.site(), Site::discountRates),
        laws,
        new Calculation(stage, born, s -> start(markov, new Arm(arm.strategy(), s, arm.entry()))),
        markov.states().stream().map(state -> StatePlan.of(stage, state, index, running)).toList());
  }

  private static List<Node> start(Markov markov, Arm arm) {
    List<Node> values = new ArrayList<>(StateNodes.start(markov, arm));
    markov.patients().trackers().values().forEach(first -> values.add(arm.site().value(first)));
    return values;
  }

  private static List<Node> law(Distribution distribution, Site site) {
    List<Node> values = new ArrayList<>(distribution.values().stream().map(site::value).toList());
    site.problems().attempt(() -> site.scope().mean(distribution)).ifPresent(values::add);
    site.explainWith(probe -> new FaultTrace(site.scope(), probe).of(distribution));
    return values;
  }
}
