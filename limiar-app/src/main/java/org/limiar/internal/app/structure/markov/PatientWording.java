package org.limiar.internal.app.structure.markov;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.limiar.internal.formula.Formula;
import org.limiar.internal.model.DistributionFormula;
import org.limiar.internal.model.SurvivalCurve;
import org.limiar.internal.structure.markov.Markov;
import org.limiar.internal.structure.markov.MoveTiming;
import org.limiar.internal.structure.markov.Patients;
import org.limiar.internal.text.Message;
import org.limiar.internal.text.Position;
import org.limiar.internal.text.Text;

/** Curves, moves and patients in words, for a report's account of a model. */
public final class PatientWording {
  private PatientWording() {}

  /** As a model file could have it. */
  public static Text curve(SurvivalCurve curve) {
    List<String> arguments = new ArrayList<>();
    for (int i = 0; i < curve.formulas().size(); i++) {
      Formula formula = curve.formulas().get(i);
      String name = curve.argument(i);
      if (i < curve.pieces().length) {
        arguments.add(
            Formula.of(curve.pieces()[i], Position.NOWHERE).text() + ": " + formula.text());
      } else if (!name.equals(SurvivalCurve.HAZARD_RATIO) || !formula.text().equals("1")) {
        arguments.add(name + ": " + formula.text());
      }
    }
    arguments.add("unit: " + curve.unit().name().toLowerCase(Locale.ROOT));
    return Text.of(curve.form().family() + " (" + String.join(", ", arguments) + ")");
  }

  /** {@code written} is its formula. */
  public static Text timing(MoveTiming timing, Text written) {
    if (timing instanceof MoveTiming.ByCurve curve) {
      return Message.of(
          curve.resets() ? "patients.clock_reset" : "patients.clock_forward", written);
    }
    return Message.of(
        timing instanceof MoveTiming.Rate ? "patients.rate" : "patients.after", written);
  }

  /** The moves worth showing: in continuous time, merely staying is not one. */
  public static List<Markov.Move> moves(Markov markov, Markov.State state) {
    if (markov.patients().method() == Patients.Method.CYCLES || !state.hasCompetingMoves()) {
      return state.moves();
    }
    return state.moves().stream()
        .filter(
            m ->
                m.timing() != null
                    || !m.target().equals(state.name())
                    || !m.pay().isEmpty()
                    || !m.update().isEmpty())
        .toList();
  }

  /** Each attribute and tracker, with where its value comes from. */
  public static Map<String, Text> traits(Patients patients) {
    Map<String, Text> traits = new LinkedHashMap<>();
    for (Patients.Attribute attribute : patients.attributes()) {
      DistributionFormula distribution = attribute.distribution();
      traits.put(
          attribute.name(),
          distribution == null
              ? Message.of("patients.from_rows", attribute.column().length)
              : Message.of("patients.drawn", distribution.written().text()));
    }
    patients
        .trackers()
        .forEach((name, first) -> traits.put(name, Message.of("patients.tracker", first.text())));
    return traits;
  }

  /** The conventions of a simulation; {@code inCycles} are those of a cohort. */
  public static Text conventions(Markov markov, Text inCycles) {
    Patients patients = markov.patients();
    if (!patients.areSimulated()) {
      return inCycles;
    }
    return Text.joined(
        " ",
        List.of(
            Message.of("patients.simulated", patients.number(), Long.toString(patients.seed())),
            patients.method() == Patients.Method.EVENTS
                ? Message.of(
                    "patients.by_events", markov.cycle().times(markov.cycles()), markov.cycle())
                : inCycles));
  }
}
