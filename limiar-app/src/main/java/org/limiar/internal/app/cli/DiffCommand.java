package org.limiar.internal.app.cli;

import java.util.List;
import org.limiar.internal.analysis.diff.Diff;
import org.limiar.internal.app.analysis.diff.DiffView;
import org.limiar.internal.app.catalog.Analyses;
import org.limiar.internal.format.Option;
import org.limiar.internal.format.Part;
import org.limiar.internal.model.Model;
import org.limiar.internal.model.Scenario;
import org.limiar.internal.model.Variant;
import org.limiar.internal.read.Field;
import org.limiar.internal.text.Message;
import org.limiar.internal.text.Position;
import org.limiar.internal.text.Text;
import org.limiar.internal.text.code.AuditCodes;

/** Compares two files, two scenarios, or a scenario with the base case. */
final class DiffCommand {
  static final Option SCENARIO = Option.list("scenario", "NAME", Part.SCENARIO);

  private DiffCommand() {}

  static int run(Invocation call) {
    List<String> scenarios = call.list(SCENARIO, Field::name);
    boolean twoFiles = call.argument(1).isPresent();
    if (scenarios.size() > 2 || (!twoFiles && scenarios.isEmpty())) {
      throw AuditCodes.NOTHING_TO_COMPARE.exception(Position.ofFile(SCENARIO.flagName()));
    }
    Model first = Analyses.open(call.path(0)).model();
    Model second = twoFiles ? Analyses.open(call.path(1)).model() : first;
    // One scenario is set against its file's base case, or else holds for both files.
    String later = scenarios.isEmpty() ? "" : scenarios.get(scenarios.size() - 1);
    String earlier = scenarios.size() == 2 ? scenarios.get(0) : twoFiles ? later : "";
    Diff diff = Diff.of(in(first, earlier), in(second, later), call.work());
    return call.show(new DiffView(diff, side(first, earlier), side(second, later)).output());
  }

  private static Model in(Model model, String scenario) {
    List<String> known = model.study().scenarios().stream().map(Scenario::name).toList();
    if (!scenario.isEmpty() && !known.contains(scenario)) {
      throw Flags.unknown("scenario", Message.of("model.scenario"), scenario, known);
    }
    return model.in(Variant.BASE.inScenario(scenario));
  }

  private static Text side(Model model, String scenario) {
    String file = model.origin().source().name();
    return scenario.isEmpty() ? Text.of(file) : Message.of("diff.in_scenario", file, scenario);
  }
}
