package org.limiar.internal.analysis.calibration;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.limiar.internal.analysis.calibration.Calibration.FittedValue;
import org.limiar.internal.text.Figure;
import org.limiar.internal.text.Message;
import org.limiar.internal.text.Position;
import org.limiar.internal.text.Problem;
import org.limiar.internal.text.Text;
import org.limiar.internal.text.code.CalibrationCodes;

/** Finds the reasons to doubt a calibration. */
final class CalibrationWarnings {
  /** An interval's share of its bounds: with no data at all it is 0.95. */
  private static final double UNINFORMED = 0.85;

  /** An interval that covers this share of its bounds is wide. */
  private static final double WIDE = 0.5;

  /** An interval is cut short by a bound that is within this share of its width. */
  private static final double NEAR = 0.05;

  /** The p-value of a poor fit. */
  private static final double UNLIKELY = 0.001;

  /** The autocorrelation from which residuals show a pattern. */
  private static final double PATTERNED = 0.5;

  private static final int FEWEST_FOR_A_PATTERN = 10;

  private CalibrationWarnings() {}

  static List<Problem> of(Calibration calibration) {
    List<Problem> warnings = new ArrayList<>();
    List<FittedValue> estimates = calibration.estimates();
    Position first = estimates.get(0).parameter().position();
    if (!calibration.hasConverged()) {
      List<FittedValue> failing =
          estimates.stream().filter(e -> !e.convergence().isEnough()).toList();
      warnings.add(
          CalibrationCodes.NOT_CONVERGED.warning(first, names(failing), calibration.runs()));
    }
    int observations = calibration.options().observations();
    if (observations < estimates.size()) {
      warnings.add(CalibrationCodes.TOO_FEW_DATA.warning(first, estimates.size(), observations));
    }
    Set<FittedValue> unidentified = new HashSet<>();
    for (List<Integer> members : Identifiability.groups(calibration.sample().columns())) {
      List<FittedValue> group = members.stream().map(estimates::get).toList();
      // Estimates may move together and still be sharp; a ridge runs until a bound stops it.
      if (group.stream().anyMatch(e -> width(e) >= WIDE || isCutShort(e))) {
        warnings.add(
            CalibrationCodes.NOT_IDENTIFIABLE.warning(
                group.get(0).parameter().position(), names(group)));
        unidentified.addAll(group);
      }
    }
    estimates.stream().filter(e -> !unidentified.contains(e)).forEach(e -> check(e, warnings));
    if (!calibration.boundaryErrors().isEmpty()) {
      warnings.add(CalibrationCodes.AT_EDGE.warning(first, cause(calibration.boundaryErrors())));
    }
    calibration.fits().forEach(fit -> check(fit, warnings));
    return warnings;
  }

  static Text cause(List<Problem> errors) {
    return errors.get(0)::sentence;
  }

  private static void check(FittedValue estimate, List<Problem> warnings) {
    FittedParameter parameter = estimate.parameter();
    double best = parameter.shareBelow(estimate.best());
    boolean isDispersion = parameter.role() == FittedParameter.Role.DISPERSION;
    double near = NEAR / 5 * width(estimate) + 1e-9;
    if (width(estimate) >= UNINFORMED) {
      warnings.add(CalibrationCodes.UNINFORMED.warning(parameter.position(), parameter.name()));
    } else if (best <= near || (best >= 1 - near && !isDispersion)) {
      double bound = best < 0.5 ? parameter.low() : parameter.high();
      warnings.add(
          CalibrationCodes.ON_BOUND.warning(parameter.position(), parameter.name(), bound));
    }
  }

  private static void check(TargetFit fit, List<Problem> warnings) {
    Target target = fit.target();
    Position at = target.position();
    int rows = fit.fitted().length;
    double correlation = fit.autocorrelation();
    if (fit.pValue() < UNLIKELY) {
      Problem poor = CalibrationCodes.POOR_FIT.warning(at, target.name(), fit.covered(), rows);
      boolean poisson = target.likelihood() == Likelihood.POISSON && rows > 1;
      warnings.add(poisson ? poor.withHint(Message.of("Q206.poisson")) : poor);
    } else if (rows >= FEWEST_FOR_A_PATTERN
        && correlation > Math.max(PATTERNED, 2.5 / Math.sqrt(rows))) {
      warnings.add(
          CalibrationCodes.AUTOCORRELATED.warning(at, target.name(), Figure.fixed(correlation, 2)));
    }
  }

  private static double width(FittedValue estimate) {
    FittedParameter parameter = estimate.parameter();
    return parameter.shareBelow(estimate.high()) - parameter.shareBelow(estimate.low());
  }

  private static boolean isCutShort(FittedValue estimate) {
    FittedParameter parameter = estimate.parameter();
    double room =
        Math.min(parameter.shareBelow(estimate.low()), 1 - parameter.shareBelow(estimate.high()));
    return room <= NEAR * width(estimate);
  }

  private static List<String> names(List<FittedValue> estimates) {
    return estimates.stream().map(estimate -> "`" + estimate.parameter().name() + "`").toList();
  }
}
