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

  boolean changes() {
    return arguments.stream().anyMatch(Term::isTimed);
  }

  /** {@link #apply} for a curve that {@link #changes}, whose hazard adds up cycle by cycle. */
  Term accumulated(CurveFunction function, Term x, Term cycle) {
    if (function == CurveFunction.SURVIVAL_AT_YEAR) {
      return Term.call("EXP", hazardUpTo(x, cycle).negated());
    }
    Term hazard =
        hazardUpTo(x.times(cycleLength), cycle)
            .minus(hazardUpTo(x.minus(Term.ONE).times(cycleLength), cycle));
    return function == CurveFunction.CYCLE_HAZARD
        ? hazard
        : Term.ONE.minus(Term.call("EXP", hazard.negated()));
  }

  /** The total at the end of the cycle that holds the time, less what comes after the time. */
  private Term hazardUpTo(Term years, Term cycle) {
    Term ceiling = Term.call("INT", Term.of(1e-9).minus(years.over(cycleLength))).negated();
    Term first = Term.call("MAX", Term.ONE, ceiling);
    Term k = first.isTimed() ? Column.CELL.of(first) : first;
    List<Term> then =
        arguments.stream()
            .map(own -> own.isTimed() ? Term.call("INDEX", Column.RANGE.of(own), k) : own)
            .toList();
    CurveFormulas within = new CurveFormulas(curve, then, cycleLength);
    Term totals = Column.RUNNING_TOTALS.of(apply(CurveFunction.CYCLE_HAZARD, cycle));
    Term after = within.baseline(k.times(cycleLength)).minus(within.baseline(years));
    return Term.call("INDEX", totals, k).minus(within.ratio(after));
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
