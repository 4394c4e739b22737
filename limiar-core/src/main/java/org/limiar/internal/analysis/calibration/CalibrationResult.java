package org.limiar.internal.analysis.calibration;

import static org.limiar.internal.format.Type.Scalar.NUMBER;
import static org.limiar.internal.format.Type.Scalar.TEXT;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.limiar.internal.analysis.Analysis;
import org.limiar.internal.analysis.Plan;
import org.limiar.internal.analysis.Subject;
import org.limiar.internal.analysis.run.BaseCase;
import org.limiar.internal.analysis.sensitivity.VariedInputs;
import org.limiar.internal.engine.ParameterSets;
import org.limiar.internal.engine.Work;
import org.limiar.internal.evaluate.Evaluator;
import org.limiar.internal.evaluate.Results;
import org.limiar.internal.format.Option;
import org.limiar.internal.format.Type;
import org.limiar.internal.model.Model;
import org.limiar.internal.read.Field;
import org.limiar.internal.read.ReadContext;
import org.limiar.internal.text.Position;
import org.limiar.internal.text.Problem;
import org.limiar.internal.text.ProblemException;
import org.limiar.internal.text.Text;
import org.limiar.internal.text.code.CalibrationCodes;
import org.limiar.internal.yaml.Yaml;

/**
 * Fits parameters to data: {@code limiar calibrate}.
 *
 * @param base the model at the best fit; empty if it cannot take those values
 * @param inDoubt whether any of the warnings is about the fit itself
 */
public record CalibrationResult(
    Calibration calibration, Optional<BaseCase> base, boolean inDoubt, List<Problem> warnings) {

  /** Each step of a chain depends on the last, so a cluster cannot share the work. */
  public static final Analysis<CalibrationResult> ANALYSIS =
      Analysis.of(
          "calibrate",
          List.of(
              Option.named("fit", "NAME[=BOUNDS]", Type.keysOrMapping(Type.input(), Type.range())),
              Option.named("targets", "NAME={…}", Type.mapping(TEXT, TargetReader.KEYS)),
              Option.value("data", "FILE", TEXT),
              Option.value("draws", "N", NUMBER),
              Option.value("runs", "N", NUMBER),
              Option.value("seed", "S", NUMBER)),
          CalibrationResult::plan);

  private static Plan<CalibrationResult> plan(Subject subject, Field options) {
    if (options.get("fit").namedEntries().isEmpty() || options.get("targets").entries().isEmpty()) {
      throw CalibrationCodes.NOTHING_TO_FIT.exception(options.position());
    }
    CalibrationOptions.read(subject, options, false);
    Yaml written = Objects.requireNonNull(options.value());
    Function<Field, CalibrationOptions> withData =
        again -> CalibrationOptions.read(subject, again, true);
    Model model = subject.model();
    return work -> {
      CalibrationOptions given = ReadContext.against(model, options.key(), written, withData);
      return of(model, Calibration.of(model, given, work), work.unwatched());
    };
  }

  /**
   * Tries the whole model at its fitted values. A fit runs only the strategies and the time that
   * were observed, so the rest may still have errors.
   */
  private static CalibrationResult of(Model model, Calibration calibration, Work work) {
    CalibrationOptions given = calibration.options();
    List<Problem> ofFit = CalibrationWarnings.of(calibration);
    List<Problem> warnings = new ArrayList<>(given.warnings());
    warnings.addAll(ofFit);
    for (Calibration.FittedValue estimate : calibration.ofModel()) {
      warnings.addAll(VariedInputs.warnings(model, estimate.parameter().name()));
    }
    Position at = given.parameters().get(0).position();
    Optional<BaseCase> base = Optional.empty();
    try {
      base = Optional.of(BaseCase.of(calibration.applyTo(model), work));
      warnings.addAll(base.get().warnings());
    } catch (ProblemException e) {
      Text cause = CalibrationWarnings.cause(e.problems());
      warnings.add(CalibrationCodes.FIT_IMPOSSIBLE.warning(at, cause));
    }
    Evaluator evaluator = Evaluator.of(model, given.names());
    ParameterSets sample = calibration.sample();
    Results results = evaluator.evaluate(sample, work);
    int[] unsound = IntStream.range(0, sample.count()).filter(s -> !results.isSound(s)).toArray();
    if (unsound.length > 0) {
      Text cause = CalibrationWarnings.cause(evaluator.errors(sample, unsound[0], work));
      warnings.add(
          CalibrationCodes.SAMPLE_IMPOSSIBLE.warning(at, unsound.length, sample.count(), cause));
    }
    return new CalibrationResult(calibration, base, !ofFit.isEmpty(), List.copyOf(warnings));
  }
}
