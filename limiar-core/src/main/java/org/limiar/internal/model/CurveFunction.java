package org.limiar.internal.model;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.limiar.internal.formula.Expr;
import org.limiar.internal.formula.Formula;

/** What a formula may ask of a survival curve, whose name is the first of two arguments. */
public enum CurveFunction {
  /** S at a time in years. */
  SURVIVAL_AT_YEAR,
  /** 1 - S(nΔ) / S((n - 1)Δ): the probability of the event in the curve's n-th cycle. */
  CYCLE_PROB,
  /** H(nΔ) - H((n - 1)Δ). */
  CYCLE_HAZARD;

  /** Empty for any other call, and where a table of the model has taken the name. */
  public static Optional<CurveFunction> of(Expr.Call call, Definitions definitions) {
    for (CurveFunction function : values()) {
      if (function.name().equalsIgnoreCase(call.name())
          && function.word().equals(call.name())
          && !(definitions.get(call.name()).orElse(null) instanceof LookupTable)) {
        return Optional.of(function);
      }
    }
    return Optional.empty();
  }

  /** The curve that a well-formed call of one of these functions names. */
  public static Optional<SurvivalCurve> curveOf(Expr.Call call, Definitions definitions) {
    return call.arguments().size() == 2
            && call.arguments().get(0) instanceof Expr.Name name
            && definitions.get(name.name()).orElse(null) instanceof SurvivalCurve curve
            && of(call, definitions).isPresent()
        ? Optional.of(curve)
        : Optional.empty();
  }

  public String word() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** This function of the curve that {@code curve} names. */
  public Formula call(Formula curve, Expr argument) {
    return curve.with(new Expr.Call(word(), List.of(curve.expr(), argument), Expr.Span.NONE));
  }
}
