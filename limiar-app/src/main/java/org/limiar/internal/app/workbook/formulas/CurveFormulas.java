package org.limiar.internal.app.workbook.formulas;

import static org.limiar.internal.app.workbook.xlsx.CellFormula.ONE;
import static org.limiar.internal.app.workbook.xlsx.CellFormula.TRUE;
import static org.limiar.internal.app.workbook.xlsx.CellFormula.ZERO;
import static org.limiar.internal.app.workbook.xlsx.CellFormula.call;
import static org.limiar.internal.app.workbook.xlsx.CellFormula.when;

import java.util.ArrayList;
import java.util.List;
import org.limiar.internal.app.workbook.xlsx.CellFormula;
import org.limiar.internal.app.workbook.xlsx.SheetColumn;
import org.limiar.internal.model.CurveFunction;
import org.limiar.internal.model.SurvivalCurve;

/** A survival curve as formulas over named cells for its arguments. */
record CurveFormulas(SurvivalCurve curve, List<CellFormula> arguments, CellFormula cycleLength) {
  CellFormula apply(CurveFunction function, CellFormula x) {
    if (function == CurveFunction.SURVIVAL_AT_YEAR) {
      return call("EXP", timesHazardRatio(baseline(x)).negated());
    }
    CellFormula before = x.isNumber() ? CellFormula.of(x.number() - 1) : x.minus(ONE);
    CellFormula atEnd = baseline(x.times(cycleLength));
    return ofCycle(function, timesHazardRatio(atEnd.minus(baseline(before.times(cycleLength)))));
  }

  boolean changes() {
    return arguments.stream().anyMatch(CellFormula::isTimed);
  }

  /** {@link #apply} for a curve that {@link #changes}, whose hazard adds up cycle by cycle. */
  CellFormula accumulated(CurveFunction function, CellFormula x, CellFormula cycle) {
    if (function == CurveFunction.SURVIVAL_AT_YEAR) {
      return call("EXP", hazardUpTo(x, cycle).negated());
    }
    CellFormula before = hazardUpTo(x.minus(ONE).times(cycleLength), cycle);
    return ofCycle(function, hazardUpTo(x.times(cycleLength), cycle).minus(before));
  }

  /** A cycle's hazard, or the probability that follows from it. */
  private static CellFormula ofCycle(CurveFunction function, CellFormula hazard) {
    CellFormula probability = ONE.minus(call("EXP", hazard.negated()));
    return function == CurveFunction.CYCLE_HAZARD ? hazard : probability;
  }

  /** The total at the end of the cycle that holds the time, less what comes after the time. */
  private CellFormula hazardUpTo(CellFormula years, CellFormula cycle) {
    CellFormula ceiling =
        call("INT", CellFormula.of(1e-9).minus(years.over(cycleLength))).negated();
    CellFormula first = call("MAX", ONE, ceiling);
    CellFormula k = first.isTimed() ? SheetColumn.CELL.of(first) : first;
    List<CellFormula> then =
        arguments.stream()
            .map(own -> own.isTimed() ? call("INDEX", SheetColumn.RANGE.of(own), k) : own)
            .toList();
    CurveFormulas within = new CurveFormulas(curve, then, cycleLength);
    CellFormula totals = SheetColumn.RUNNING_TOTALS.of(apply(CurveFunction.CYCLE_HAZARD, cycle));
    CellFormula after = within.baseline(k.times(cycleLength)).minus(within.baseline(years));
    return call("INDEX", totals, k).minus(within.timesHazardRatio(after));
  }

  private CellFormula timesHazardRatio(CellFormula baseline) {
    return arguments.get(arguments.size() - 1).times(baseline);
  }

  /** The cumulative hazard before the hazard ratio. */
  private CellFormula baseline(CellFormula years) {
    CellFormula t = CellFormula.product(years, CellFormula.of(curve.unit().fromYears(1)));
    CellFormula a = arguments.get(0);
    CellFormula b = arguments.get(1);
    return switch (curve.form()) {
      case EXPONENTIAL -> a.times(t);
      case WEIBULL_SCALE -> t.over(b).raisedTo(a);
      case WEIBULL_LAMBDA -> b.times(t.raisedTo(a));
      case GOMPERTZ ->
          b.times(when(a.is("=", ZERO), t, call("EXP", a.times(t)).minus(ONE).over(a)));
      case LOGNORMAL -> {
        // POI's NORMSDIST refuses negative arguments, which come after the median.
        CellFormula z = a.minus(call("LN", t)).over(b);
        CellFormula survival = call("NORMDIST", z, ZERO, ONE, TRUE);
        yield when(t.is("=", ZERO), ZERO, call("LN", survival).negated());
      }
      case LOGLOGISTIC -> call("LN", ONE.plus(t.over(b).raisedTo(a)));
      case GAMMA_RATE -> gamma(t.times(b), a);
      case GAMMA_SCALE -> gamma(t.over(b), a);
      case PIECEWISE -> piecewise(t);
    };
  }

  private static CellFormula gamma(CellFormula x, CellFormula shape) {
    CellFormula failed = call("GAMMADIST", x, shape, ONE, TRUE);
    return call("LN", ONE.minus(failed)).negated();
  }

  private CellFormula piecewise(CellFormula t) {
    double[] starts = curve.pieces();
    List<CellFormula> terms = new ArrayList<>();
    for (int i = 0; i < starts.length; i++) {
      CellFormula end = i + 1 < starts.length ? call("MIN", t, CellFormula.of(starts[i + 1])) : t;
      terms.add(arguments.get(i).times(call("MAX", ZERO, end.minus(CellFormula.of(starts[i])))));
    }
    return CellFormula.sum(terms);
  }
}
