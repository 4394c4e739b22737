package org.limiar.internal.workbook;

import java.util.ArrayList;
import java.util.List;
import org.limiar.internal.model.Curve;
import org.limiar.internal.model.CurveFunction;

/** A survival curve as formulas over named cells for its arguments. */
record CurveFormulas(Curve curve, List<Term> arguments, Term cycleLength) {
  Term apply(CurveFunction function, Term x) {
    if (function == CurveFunction.SURVIVAL_AT_YEAR) {
      return Term.call("EXP", ratio(baseline(x)).negated());
    }
    Term before = x.isNumber() ? Term.of(x.number() - 1) : x.minus(Term.ONE);
    Term hazard = ratio(baseline(x.times(cycleLength)).minus(baseline(before.times(cycleLength))));
    return function == CurveFunction.CYCLE_HAZARD
        ? hazard
        : Term.ONE.minus(Term.call("EXP", hazard.negated()));
  }

  private Term ratio(Term baseline) {
    return arguments.get(arguments.size() - 1).times(baseline);
  }

  /** The cumulative hazard before the hazard ratio. */
  private Term baseline(Term years) {
    Term t = Term.product(years, Term.of(curve.unit().fromYears(1)));
    Term a = arguments.get(0);
    Term b = arguments.get(1);
    return switch (curve.form()) {
      case EXPONENTIAL -> a.times(t);
      case WEIBULL_SCALE -> t.over(b).raisedTo(a);
      case WEIBULL_LAMBDA -> b.times(t.raisedTo(a));
      case GOMPERTZ ->
          b.times(
              Term.when(
                  a.is("=", Term.ZERO), t, Term.call("EXP", a.times(t)).minus(Term.ONE).over(a)));
      case LOGNORMAL -> {
        // POI's NORMSDIST refuses negative arguments, which come after the median.
        Term z = a.minus(Term.call("LN", t)).over(b);
        Term survival = Term.call("NORMDIST", z, Term.ZERO, Term.ONE, Term.reference("TRUE"));
        yield Term.when(t.is("=", Term.ZERO), Term.ZERO, Term.call("LN", survival).negated());
      }
      case LOGLOGISTIC -> Term.call("LN", Term.ONE.plus(t.over(b).raisedTo(a)));
      case GAMMA_RATE -> gamma(t.times(b), a);
      case GAMMA_SCALE -> gamma(t.over(b), a);
      case PIECEWISE -> piecewise(t);
    };
  }

  private static Term gamma(Term x, Term shape) {
    Term failed = Term.call("GAMMADIST", x, shape, Term.ONE, Term.reference("TRUE"));
    return Term.call("LN", Term.ONE.minus(failed)).negated();
  }

  private Term piecewise(Term t) {
    double[] starts = curve.pieces();
    List<Term> terms = new ArrayList<>();
    for (int i = 0; i < starts.length; i++) {
      Term end = i + 1 < starts.length ? Term.call("MIN", t, Term.of(starts[i + 1])) : t;
      terms.add(arguments.get(i).times(Term.call("MAX", Term.ZERO, end.minus(Term.of(starts[i])))));
    }
    return Term.sum(terms);
  }
}
