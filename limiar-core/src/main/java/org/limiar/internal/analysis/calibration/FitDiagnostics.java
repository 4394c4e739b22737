package org.limiar.internal.analysis.calibration;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.limiar.internal.analysis.run.BaseCase;
import org.limiar.internal.analysis.sensitivity.VariedInputs;
import org.limiar.internal.engine.ParameterSets;
import org.limiar.internal.engine.Work;
import org.limiar.internal.evaluate.Evaluator;
import org.limiar.internal.evaluate.Results;
import org.limiar.internal.model.Model;
import org.limiar.internal.text.Position;
import org.limiar.internal.text.Problem;
import org.limiar.internal.text.ProblemException;
import org.limiar.internal.text.Text;
import org.limiar.internal.text.code.CalibrationCodes;

/**
 * The whole model at its fitted values. A fit runs only the strategies and the time that were
 * observed, so the rest may yet object.
 *
 * @param base empty if the model cannot take the best fit
 */
public record FitDiagnostics(Optional<BaseCase> base, List<Problem> warnings) {
  public static FitDiagnostics of(Model model, Calibration calibration, Work watched) {
    Work work = watched.unwatched();
    List<Problem> warnings = new ArrayList<>(CalibrationWarnings.of(calibration));
    for (Calibration.Estimate estimate : calibration.ofModel()) {
      warnings.addAll(VariedInputs.doubts(model, estimate.unknown().name()));
    }
    Position position = calibration.request().unknowns().get(0).position();
    Optional<BaseCase> base = Optional.empty();
    try {
      base = Optional.of(BaseCase.of(calibration.applyTo(model), work));
      warnings.addAll(base.get().warnings());
    } catch (ProblemException e) {
      warnings.add(
          CalibrationCodes.FIT_IMPOSSIBLE.warning(
              position, CalibrationWarnings.cause(e.problems())));
    }
    Evaluator evaluator = Evaluator.of(model, calibration.request().names());
    ParameterSets sample = calibration.sample();
    Results results = evaluator.evaluate(sample, work);
    int[] unsound = IntStream.range(0, sample.count()).filter(s -> !results.isSound(s)).toArray();
    if (unsound.length > 0) {
      Text cause = CalibrationWarnings.cause(evaluator.errors(sample, unsound[0], work));
      warnings.add(
          CalibrationCodes.SAMPLE_IMPOSSIBLE.warning(
              position, unsound.length, sample.count(), cause));
    }
    return new FitDiagnostics(base, List.copyOf(warnings));
  }
}
