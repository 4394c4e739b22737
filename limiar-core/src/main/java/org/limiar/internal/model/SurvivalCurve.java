package org.limiar.internal.model;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.numbers.gamma.Erfc;
import org.apache.commons.numbers.gamma.Erfcx;
import org.apache.commons.numbers.gamma.LogGamma;
import org.apache.commons.numbers.gamma.RegularizedGamma;
import org.limiar.internal.formula.Formula;
import org.limiar.internal.text.Position;
import org.limiar.internal.text.Problem;
import org.limiar.internal.text.code.SurvivalCodes;

/**
 * A survival curve, S(t) = exp(-H(t)). As a table it gives S for a time in years.
 *
 * @param formulas the form's arguments, or a rate for each piece; then the hazard ratio
 * @param pieces when each piece of a piecewise curve starts; else empty
 * @param unit of the time in which the arguments were estimated
 */
public record SurvivalCurve(
    String name,
    Position position,
    SurvivalFamily form,
    List<Formula> formulas,
    double[] pieces,
    Period.Unit unit)
    implements LookupTable {
  public static final String HAZARD_RATIO = "hazard_ratio";

  /** Below this a tail probability is about to underflow. */
  private static final double FAR_TAIL = 1e-290;

  /** The key under which {@code formulas.get(index)} is written. */
  public String argument(int index) {
    return index == formulas.size() - 1
        ? HAZARD_RATIO
        : form.arguments().get(pieces.length > 0 ? 0 : index);
  }

  /** H at a time in years, for valid {@code values} of the formulas. */
  public double hazard(double[] values, double years) {
    double t = unit.fromYears(years);
    double a = values[0];
    double b = values[1];
    double baseline =
        switch (form) {
          case EXPONENTIAL -> a * t;
          case WEIBULL_SCALE -> Math.pow(t / b, a);
          case WEIBULL_LAMBDA -> b * Math.pow(t, a);
          case GOMPERTZ -> a == 0 ? b * t : b * Math.expm1(a * t) / a;
          case LOGNORMAL -> normalHazard((Math.log(t) - a) / b);
          case LOGLOGISTIC -> Math.log1p(Math.pow(t / b, a));
          case GAMMA_RATE -> gammaHazard(a, t * b);
          case GAMMA_SCALE -> gammaHazard(a, t / b);
          case PIECEWISE -> piecewiseHazard(values, t);
        };
    return values[formulas.size() - 1] * baseline;
  }

  /** -ln(1 - Φ(z)). */
  public static double normalHazard(double z) {
    double x = z / Math.sqrt(2);
    return z > 0 ? x * x - Math.log(Erfcx.value(x) / 2) : -Math.log1p(-Erfc.value(-x) / 2);
  }

  /** -ln Q(shape, x), with Q the regularised upper incomplete gamma function. */
  public static double gammaHazard(double shape, double x) {
    if (x < shape) {
      return -Math.log1p(-RegularizedGamma.P.value(shape, x));
    }
    double tail = RegularizedGamma.Q.value(shape, x);
    if (tail < FAR_TAIL) {
      // Two terms of Legendre's continued fraction.
      double fraction = x - shape + 1 + (shape - 1) / (x - shape + 3);
      return x - shape * Math.log(x) + LogGamma.value(shape) + Math.log(fraction);
    }
    return -Math.log(tail);
  }

  @Override
  public int keys() {
    return 1;
  }

  @Override
  public double at(double[] arguments) {
    return arguments[0] < 0 || firstImpossible(arguments) >= 0
        ? Double.NaN
        : Math.exp(-hazard(Arrays.copyOfRange(arguments, 1, arguments.length), arguments[0]));
  }

  @Override
  public Problem whyNot(double[] arguments, Position usedAt) {
    int index = firstImpossible(arguments);
    if (index < 0) {
      return SurvivalCodes.NO_VALUE.error(usedAt, name, arguments[0]);
    }
    String argument = argument(index);
    String bound = form.bound(argument) == SurvivalFamily.Bound.POSITIVE ? "> 0" : ">= 0";
    Position at = formulas.get(index).position();
    return SurvivalCodes.BAD_ARGUMENT.error(at, name, argument, arguments[1 + index], bound);
  }

  private int firstImpossible(double[] arguments) {
    for (int i = 0; i < formulas.size(); i++) {
      if (!form.bound(argument(i)).admits(arguments[1 + i])) {
        return i;
      }
    }
    return -1;
  }

  private double piecewiseHazard(double[] rates, double t) {
    double sum = 0;
    for (int i = 0; i < pieces.length && pieces[i] < t; i++) {
      sum += rates[i] * ((i + 1 < pieces.length ? Math.min(t, pieces[i + 1]) : t) - pieces[i]);
    }
    return sum;
  }
}
