package org.limiar.internal.app.analysis.scenarios;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.limiar.internal.analysis.Plan;
import org.limiar.internal.analysis.Subject;
import org.limiar.internal.analysis.scenarios.Case;
import org.limiar.internal.analysis.sensitivity.ComparisonOptions;
import org.limiar.internal.analysis.sensitivity.Population;
import org.limiar.internal.app.analysis.AnalysisKind;
import org.limiar.internal.app.analysis.sensitivity.Panels;
import org.limiar.internal.app.present.Json;
import org.limiar.internal.engine.Work;
import org.limiar.internal.format.Option;
import org.limiar.internal.model.Scenario;
import org.limiar.internal.model.Variant;
import org.limiar.internal.read.Field;
import org.limiar.internal.text.Message;
import org.limiar.internal.text.Problem;
import org.limiar.internal.text.ProblemException;
import org.limiar.internal.text.Text;
import org.limiar.internal.text.code.SensitivityCodes;

/** The base case beside every scenario: {@code limiar scenarios}. */
public final class ScenariosKind implements AnalysisKind {
  @Override
  public String name() {
    return "scenarios";
  }

  @Override
  public List<Option> options() {
    return List.of(ComparisonOptions.AGAINST, ComparisonOptions.THRESHOLD);
  }

  @Override
  public Plan plan(Subject subject, Field options) {
    ComparisonOptions terms = ComparisonOptions.read(subject.model(), options, options());
    List<Scenario> scenarios = subject.model().study().scenarios();
    if (scenarios.isEmpty()) {
      options.reading().problems().add(SensitivityCodes.NO_SCENARIOS.error(options.position()));
    }
    if (!subject.variant().scenario().isEmpty()) {
      options.get("scenario").reject(SensitivityCodes.ALL_SCENARIOS_RUN);
    }
    return work -> {
      List<Case> base = Case.of(terms.applied(subject.model()), work);
      List<List<Case>> cases =
          work.map(scenarios.size(), i -> run(subject, scenarios.get(i), terms, work));
      List<Panels.Panel> panels = new ArrayList<>();
      for (int p = 0; p < base.size(); p++) {
        List<CasesView.Row> rows = new ArrayList<>();
        rows.add(new CasesView.Row("", Message.of("run.title"), base.get(p)));
        for (int i = 0; i < scenarios.size(); i++) {
          Scenario scenario = scenarios.get(i);
          rows.add(
              new CasesView.Row(scenario.name(), Text.of(scenario.label()), cases.get(i).get(p)));
        }
        panels.add(panel(base.get(p).population(), rows, terms));
      }
      return Panels.output(subject, name(), panels, warnings(scenarios, base.get(0), cases));
    };
  }

  private static List<Case> run(
      Subject subject, Scenario scenario, ComparisonOptions terms, Work work) {
    Variant asked = subject.variant();
    Variant variant =
        new Variant(asked.subgroup(), scenario.name(), asked.set(), asked.perspective());
    try {
      return Case.of(terms.applied(subject.written().in(variant)), work);
    } catch (ProblemException e) {
      throw new ProblemException(e.problems().stream().map(p -> within(p, scenario)).toList());
    }
  }

  private Panels.Panel panel(
      Population population, List<CasesView.Row> rows, ComparisonOptions terms) {
    CasesView view =
        new CasesView(Panels.id(name(), population), Message.of("scenarios.column"), rows, terms);
    List<Map<String, Object>> json = rows.stream().map(view::json).toList();
    return new Panels.Panel(
        population,
        view.blocks(name()),
        Json.object("base", json.get(0), "scenarios", json.subList(1, json.size())));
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
