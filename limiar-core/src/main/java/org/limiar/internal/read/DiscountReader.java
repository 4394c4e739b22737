package org.limiar.internal.read;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.limiar.internal.formula.Expr;
import org.limiar.internal.formula.Formula;
import org.limiar.internal.model.Discount;
import org.limiar.internal.text.Problem;
import org.limiar.internal.text.code.ModelCodes;

/** Reads an outcome's {@code discount}: one rate, or a rate from each of some years on. */
final class DiscountReader {
  /** A workbook has all the steps in one formula, whose length is limited. */
  private static final int MOST_STEPS = 50;

  private DiscountReader() {}

  static Discount read(Field discount) {
    if (!discount.isMapping()) {
      return Discount.constant(rate(discount));
    }
    int errors = discount.problems().errors();
    NavigableMap<Double, Formula> rates = new TreeMap<>();
    for (Field step : discount.entries()) {
      double year = step.numberInKey();
      if (!Double.isNaN(year) && rates.put(year, rate(step)) != null) {
        step.rejectKey(ModelCodes.REPEATED_DISCOUNT_STEP, year);
      }
    }
    boolean allRead =
        rates.size() == discount.entries().size() && errors == discount.problems().errors();
    if (allRead && (rates.isEmpty() || rates.firstKey() != 0)) {
      discount.reject(ModelCodes.DISCOUNT_NOT_FROM_ZERO);
    } else if (rates.size() > MOST_STEPS) {
      discount.reject(ModelCodes.TOO_MANY_DISCOUNT_STEPS, MOST_STEPS);
    }
    List<Discount.Step> steps = new ArrayList<>();
    rates.forEach(
        (year, rate) -> {
          Double next = rates.higherKey(year);
          steps.add(new Discount.Step(year, next == null ? Double.POSITIVE_INFINITY : next, rate));
        });
    return new Discount(List.copyOf(steps));
  }

  /** Parts add up to their sum only if all are discounted alike. */
  static void checkAlike(Field own, Field sum, Field firstSum) {
    Field other = own.isPresent() ? own : firstSum.get("discount");
    if (!written(other).equals(written(sum.get("discount")))) {
      other.reject(ModelCodes.MIXED_DISCOUNTING, sum.key());
    }
  }

  private static Map<String, String> written(Field discount) {
    if (!discount.isMapping()) {
      return Map.of("0", discount.text());
    }
    Map<String, String> rates = new HashMap<>();
    discount.entries().forEach(step -> rates.put(step.key(), step.text()));
    return rates;
  }

  /** Rates above 1 are refused when the model runs; {@code 1} and {@code 0.5} are as doubtful. */
  private static Formula rate(Field field) {
    Formula rate = field.formula();
    if (rate.expr() instanceof Expr.Literal plain
        && plain.value() >= 0.5
        && plain.value() <= 1
        && !rate.text().contains("%")) {
      Problem warning =
          ModelCodes.DOUBTFUL_DISCOUNT.warning(rate.position(), rate.text(), 100 * plain.value());
      field.problems().add(warning);
    }
    return rate;
  }
}
