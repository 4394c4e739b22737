package org.limiar.internal.app.analysis.calibration;

import static org.limiar.internal.format.Type.Scalar.NUMBER;
import static org.limiar.internal.format.Type.Scalar.TEXT;

import java.util.List;
import java.util.Objects;
import org.limiar.internal.analysis.Plan;
import org.limiar.internal.analysis.Subject;
import org.limiar.internal.analysis.calibration.Calibration;
import org.limiar.internal.analysis.calibration.FitDiagnostics;
import org.limiar.internal.analysis.calibration.read.CalibrationOptions;
import org.limiar.internal.app.analysis.AnalysisKind;
import org.limiar.internal.format.Option;
import org.limiar.internal.format.Type;
import org.limiar.internal.read.Field;
import org.limiar.internal.read.NamedOptions;
import org.limiar.internal.read.ReadContext;
import org.limiar.internal.text.code.CalibrationCodes;
import org.limiar.internal.yaml.Yaml;

/** Fits parameters to data: {@code limiar calibrate}. */
public final class CalibrateKind implements AnalysisKind {
  private static final int USUAL_DRAWS = 1_000;
  private static final int MOST_DRAWS = 20_000;
  private static final int USUAL_RUNS = 500_000;
  private static final int FEWEST_RUNS = 2_000;

  @Override
  public String name() {
    return "calibrate";
  }

  @Override
  public List<Option> options() {
    return List.of(
        Option.named("fit", "NAME[=BOUNDS]", Type.keysOrMapping(Type.input(), Type.range())),
        Option.named("targets", "NAME={…}", CalibrationOptions.TARGETS),
        Option.value("data", "FILE", TEXT),
        Option.value("draws", "N", NUMBER),
        Option.value("runs", "N", NUMBER),
        Option.value("seed", "S", NUMBER));
  }

  /** Each step of a chain rests on the last, so there is nothing to share out. */
  @Override
  public boolean draws() {
    return false;
  }

  @Override
  public Plan plan(Subject subject, Field options) {
    if (NamedOptions.of(options.get("fit")).isEmpty()
        || options.get("targets").entries().isEmpty()) {
      throw CalibrationCodes.NOTHING_TO_FIT.exception(options.position());
    }
    int draws = options.get("draws").whole(100, MOST_DRAWS, USUAL_DRAWS);
    int runs = options.get("runs").whole(FEWEST_RUNS, 1_000_000_000, USUAL_RUNS);
    int seed = options.get("seed").whole(0, Integer.MAX_VALUE, 1);
    CalibrationOptions.check(subject, options);
    Yaml written = Objects.requireNonNull(options.value());
    return work -> {
      CalibrationOptions question =
          ReadContext.against(
              subject.model(), name(), written, again -> CalibrationOptions.read(subject, again));
      Calibration.Request request =
          new Calibration.Request(question.unknowns(), question.targets(), draws, seed, runs);
      Calibration calibration = Calibration.of(subject.model(), request, work);
      FitDiagnostics aftermath = FitDiagnostics.of(subject.model(), calibration, work);
      return new CalibrationView(subject, question, calibration, aftermath).output();
    };
  }
}
