package org.limiar.internal.quantity;

import org.limiar.internal.formula.Expr;
import org.limiar.internal.model.Definition;
import org.limiar.internal.model.Parameter;
import org.limiar.internal.model.Period;
import org.limiar.internal.model.Quantity;
import org.limiar.internal.model.QuantityKind;
import org.limiar.internal.text.Spelling;

/** What the name, label and unit of a parameter say of it, in English or Portuguese. */
final class NameHints {
  /** {@code kind: ratio} stands for all of these, and only a relative risk may multiply a risk. */
  enum Ratio {
    HAZARD,
    ODDS,
    RISK,
    UNSTATED
  }

  private NameHints() {}

  static Ratio ratio(Parameter parameter) {
    // In a label, "or" is a conjunction, and in a unit, "hr" is an hour.
    String name = words(parameter.name());
    String all = name + words(parameter.notes().label()) + words(parameter.notes().unit());
    if (has(name, "log", "ln")) {
      return Ratio.UNSTATED;
    }
    if (has(all, "rr", "relative risk", "risk ratio", "risco relativo")) {
      return Ratio.RISK;
    }
    if (has(all, "odds ratio", "razao de chances")
        || name.startsWith(" or ")
        || name.endsWith(" or ")) {
      return Ratio.ODDS;
    }
    return has(name, "hr") || has(all, "hazard ratio", "rate ratio", "razao de taxas")
        ? Ratio.HAZARD
        : Ratio.UNSTATED;
  }

  /** As declared; else a ratio or a yearly figure if it is called so. */
  static Quantity quantity(Definition definition) {
    if (definition.quantity().isKnown() || !(definition instanceof Parameter parameter)) {
      return definition.quantity();
    }
    Ratio ratio = ratio(parameter);
    if ((ratio == Ratio.HAZARD || ratio == Ratio.ODDS) && !isShare(parameter)) {
      return new Quantity(QuantityKind.RATIO, null, false);
    }
    // A calculated value may already be converted, whatever it is called.
    boolean plain = parameter.value() == null || parameter.value().expr() instanceof Expr.Literal;
    String said = words(parameter.name()) + words(parameter.notes().unit());
    return plain
            && has(said, "annual", "yearly", "anual", "per year", "a year", "por ano", "ao ano")
            && !has(
                said, "cycle", "cycles", "ciclo", "ciclos", "days", "dias", "weeks", "semanas",
                "months", "meses")
        ? new Quantity(null, new Period(1, Period.Unit.YEAR), false)
        : Quantity.UNKNOWN;
  }

  /** As in {@code p_hr}, where the letters stand for high risk or for a hormone receptor. */
  private static boolean isShare(Parameter parameter) {
    return (parameter.value() != null && parameter.value().text().endsWith("%"))
        || has(words(parameter.name()), "p", "prob", "prop", "share", "positive", "negative");
  }

  private static String words(String text) {
    StringBuilder words = new StringBuilder(" ");
    for (char c : Spelling.fold(text).toCharArray()) {
      words.append(Character.isLetter(c) ? c : ' ');
    }
    return words.append(' ').toString();
  }

  private static boolean has(String words, String... phrases) {
    for (String phrase : phrases) {
      if (words.contains(" " + phrase + " ")) {
        return true;
      }
    }
    return false;
  }
}
