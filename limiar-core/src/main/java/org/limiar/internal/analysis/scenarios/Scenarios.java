package org.limiar.internal.analysis.scenarios;

import java.util.ArrayList;
import java.util.List;
import org.limiar.internal.analysis.Analysis;
import org.limiar.internal.analysis.Plan;
import org.limiar.internal.analysis.Subject;
import org.limiar.internal.analysis.sensitivity.ByPopulation;
import org.limiar.internal.analysis.sensitivity.ComparisonOptions;
import org.limiar.internal.engine.Work;
import org.limiar.internal.format.Option;
import org.limiar.internal.model.Scenario;
import org.limiar.internal.model.Variant;
import org.limiar.internal.read.Field;
import org.limiar.internal.text.Message;
import org.limiar.internal.text.Problem;
import org.limiar.internal.text.ProblemException;
import org.limiar.internal.text.code.SensitivityCodes;

/**
 * One population's base case beside every scenario: {@code limiar scenarios}.
 *
 * @param cases the base case, then one for each of the {@code scenarios}
 */
public record Scenarios(List<Scenario> scenarios, List<Case> cases, int against) {
  private static final List<Option> OPTIONS =
      List.of(ComparisonOptions.AGAINST, ComparisonOptions.THRESHOLD);

  public static final Analysis<ByPopulation<Scenarios>> ANALYSIS =
      Analysis.of("scenarios", OPTIONS, Scenarios::plan).needing("scenarios");

  private static Plan<ByPopulation<Scenarios>> plan(Subject subject, Field options) {
    ComparisonOptions compared = ComparisonOptions.read(subject.model(), options, OPTIONS);
    List<Scenario> scenarios = subject.model().study().scenarios();
    if (scenarios.isEmpty()) {
      options.rejectKey(SensitivityCodes.NO_SCENARIOS);
    }
    if (!subject.variant().scenario().isEmpty()) {
      options.get("scenario").reject(SensitivityCodes.ALL_SCENARIOS_RUN);
    }
    return work -> {
      List<Case> base = Case.of(compared.model(), work);
      List<List<Case>> cases =
          work.map(scenarios.size(), i -> run(subject, scenarios.get(i), compared, work));

      List<Scenarios> results = new ArrayList<>();
      for (int p = 0; p < base.size(); p++) {
        List<Case> own = new ArrayList<>(List.of(base.get(p).atThreshold()));
        for (List<Case> scenario : cases) {
          own.add(scenario.get(p).atThreshold());
        }
        results.add(new Scenarios(scenarios, List.copyOf(own), compared.against()));
      }
      return ByPopulation.of(subject, results, warnings(scenarios, base.get(0), cases), work);
    };
  }

  private static List<Case> run(
      Subject subject, Scenario scenario, ComparisonOptions compared, Work work) {
    Variant variant = subject.variant().inScenario(scenario.name());
    try {
      return Case.of(
          ComparisonOptions.withThresholds(subject.written().in(variant), compared.asked()), work);
    } catch (ProblemException e) {
      throw new ProblemException(e.problems().stream().map(p -> within(p, scenario)).toList());
    }
  }

  /** Those that the base case does not already give. */
  private static List<Problem> warnings(
      List<Scenario> scenarios, Case base, List<List<Case>> cases) {
    List<Problem> warnings = new ArrayList<>();
    for (int i = 0; i < scenarios.size(); i++) {
      for (Problem warning : cases.get(i).get(0).warnings()) {
        if (!base.warnings().contains(warning)) {
          warnings.add(within(warning, scenarios.get(i)));
        }
      }
    }
    return warnings;
  }

  private static Problem within(Problem problem, Scenario scenario) {
    return problem.within(Message.of("text.in_scenario", scenario.name()));
  }
}
