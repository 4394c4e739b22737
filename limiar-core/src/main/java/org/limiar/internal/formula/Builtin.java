package org.limiar.internal.formula;

import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** The functions of the language. A model's own table of the same name comes first. */
public enum Builtin {
  IF("test, a, b", 3, 3),
  MIN("a, b, …", 2, Integer.MAX_VALUE),
  MAX("a, b, …", 2, Integer.MAX_VALUE),
  ABS("x", 1, 1),
  EXP("x", 1, 1),
  LOG("x", 1, 1),
  SQRT("x", 1, 1),
  FLOOR("x", 1, 1),
  CEIL("x", 1, 1),
  ROUND("x, decimals", 1, 2),
  SIN("x", 1, 1),
  COS("x", 1, 1),
  MOD("x, divisor", 2, 2),
  RATE_TO_PROB("rate, t", 2, 2),
  PROB_TO_RATE("p, t", 2, 2),
  RESCALE_PROB("p, from, to", 3, 3),
  APPLY_HAZARD_RATIO("p, hr", 2, 2),
  APPLY_ODDS_RATIO("p, or", 2, 2),
  LOGIT("p", 1, 1),
  INV_LOGIT("x", 1, 1),
  NORMAL_CDF("z", 1, 1);

  private final String arguments;
  private final int minArguments;
  private final int maxArguments;
  private final String word = name().toLowerCase(Locale.ROOT);

  Builtin(String arguments, int minArguments, int maxArguments) {
    this.arguments = arguments;
    this.minArguments = minArguments;
    this.maxArguments = maxArguments;
  }

  public static Optional<Builtin> named(String word) {
    for (Builtin builtin : values()) {
      if (builtin.word.equals(word)) {
        return Optional.of(builtin);
      }
    }
    return Optional.empty();
  }

  public static List<String> words() {
    return List.of(values()).stream().map(Builtin::word).toList();
  }

  /** As written in a formula. */
  public String word() {
    return word;
  }

  public String signature() {
    return word + "(" + arguments + ")";
  }

  /**
   * Whether the word means this function even beside a model's own parameter or formula of that
   * name. Functions that came after the first release yield to the model, so that old files open.
   */
  public boolean isReserved() {
    return compareTo(RESCALE_PROB) <= 0;
  }

  public boolean accepts(int count) {
    return count >= minArguments && count <= maxArguments;
  }
}
