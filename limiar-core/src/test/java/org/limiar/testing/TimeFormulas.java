package org.limiar.testing;

import java.util.ArrayList;
import java.util.List;
import java.util.function.LongPredicate;
import java.util.function.LongUnaryOperator;
import java.util.stream.LongStream;

/**
 * Formulas of time that doubles get wrong, each with its exact value by integer arithmetic. In a
 * formula, D is the cycle's length as a fraction; the exact value is a function of the n cycles
 * that have passed.
 */
public final class TimeFormulas {
  /** Cycle lengths, as written and as fractions of a year. */
  public static final List<String> CYCLES =
      List.of(
          "1 month|1/12", "1 week|7/365.25", "1 day|1/365.25", "0.1 year|0.1", "3 weeks|21/365.25");

  private record Case(String formula, LongUnaryOperator exact) {}

  private static final List<Case> CASES =
      List.of(
          test("mod(time, 4 * D) == 0", n -> n % 4 == 0),
          test("not mod(age - first, 3 * D)", n -> n % 3 == 0),
          test("mod(age, 7 * D) != 2 * D", n -> (n + 602) % 7 != 2),
          test("mod(-time, 5 * D) < 2 * D", n -> Math.floorMod(-n, 5) < 2),
          test("mod(time, -5 * D) >= -D", n -> Math.floorMod(n, -5) >= -1),
          test("2 * D + time >= 5 * D", n -> n >= 3),
          test("time - 5 * D >= 0", n -> n >= 5),
          test("since - 7 * D > 0", n -> n > 7),
          test("since <= 0", n -> n == 0),
          test("age - 607 * D", n -> n != 5),
          test("max(0, since - 11 * D) > 0", n -> n > 11),
          test("max(0, time - 1e99) < 2", n -> true),
          test("if(cycle > 2, since, 0) / D == 10", n -> n == 10),
          test("cycle * cycle_length <= 7 * D", n -> n + 1 <= 7),
          test("sqrt(max(since, time) - time) > 0", n -> false),
          test("1e-20 * time > 0 and 1e-12 > 0 and 1e13 + cycle > 1e13", n -> n > 0),
          test("since >= 5 * D and (since - 5 * D)^1.5 > 0", n -> n > 5),
          test("since >= 3 * D and rate_to_prob(1, since - 3 * D) >= 0", n -> n >= 3),
          test("time + 1e-9 > time", n -> true),
          new Case("floor(since / D)", n -> n),
          new Case("ceil(since / (3 * D))", n -> (n + 2) / 3),
          new Case("floor(-time / (3 * D))", n -> Math.floorDiv(-n, 3)),
          new Case("round(since / (2 * D))", n -> (n + 1) / 2),
          new Case("round(-since / (2 * D))", n -> -((n + 1) / 2)),
          new Case("100 * round(since / (200 * D), 2)", n -> (n + 1) / 2),
          new Case("by_step(mod(age / D, 3))", n -> (n + 602) % 3));

  private TimeFormulas() {}

  private static Case test(String formula, LongPredicate exact) {
    return new Case("if(" + formula + ", 1, 0)", n -> exact.test(n) ? 1 : 0);
  }

  /** A model with an outcome for each formula; {@code more} are further keys of its structure. */
  public static String model(String cycle, int cycles, String more) {
    String[] parts = cycle.split("\\|", -1);
    List<String> outcomes = new ArrayList<>();
    List<String> amounts = new ArrayList<>();
    for (int i = 0; i < CASES.size(); i++) {
      outcomes.add("o" + i + ": {}");
      // Each cycle has its own weight, so that a dose in the wrong one shows.
      amounts.add("o%s: \"cycle * %s\"".formatted(i, CASES.get(i).formula));
    }
    return """
    outcomes: {%s}
    parameters: {first: 602 * D}
    formulas: {age: first + time, since: age - first}
    tables: {by_step: {rows: {0: 0, 1: 1, 2: 2}}}
    strategies: {A: {}}
    markov:
      cycle: %s
      cycles: %s
      %s
      states:
        Well: {start: 1, per_cycle: {%s}}
    """
        .formatted(String.join(", ", outcomes), parts[0], cycles, more, String.join(", ", amounts))
        .replace("D", "(" + parts[1] + ")");
  }

  /** The totals of {@link #model}. */
  public static double[] exact(int cycles) {
    return CASES.stream()
        .mapToDouble(
            c -> LongStream.range(0, cycles).map(n -> (n + 1) * c.exact.applyAsLong(n)).sum())
        .toArray();
  }
}
