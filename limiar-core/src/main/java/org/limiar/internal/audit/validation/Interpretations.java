package org.limiar.internal.audit.validation;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.limiar.internal.analysis.run.BaseCase;
import org.limiar.internal.analysis.sweep.Measures;
import org.limiar.internal.model.Expectation;
import org.limiar.internal.text.Code;
import org.limiar.internal.text.Figure;
import org.limiar.internal.text.Message;
import org.limiar.internal.text.Problem;
import org.limiar.internal.text.ProblemException;
import org.limiar.internal.text.Text;
import org.limiar.internal.text.code.ExpectationCodes;
import org.limiar.internal.text.code.SensitivityCodes;

/**
 * Works an expectation out in every way that its keys leave open. So a key has no default: it is
 * either given, or makes no difference.
 */
record Interpretations(Expectation expectation, BaseCase base, RunQuantity quantity) {
  /** Values that are this near, as a share of the larger, differ only by rounding. */
  private static final double SAME = 1e-9;

  private record Interpretation(
      int strategy, int against, boolean discounted, double people, double value) {}

  /** Throws an error for each missing key that would change the value. */
  double agreedValue() {
    List<Interpretation> all = all();
    // An open comparator changes with the strategy, so it cannot be held still.
    List<Interpretation> firstComparators =
        all.stream().filter(i -> i.against == firstComparator(i.strategy)).toList();
    List<Problem> errors =
        Stream.of(
                ask("strategy", firstComparators, i -> List.of(i.discounted, i.people)),
                ask("against", all, i -> List.of(i.strategy, i.discounted, i.people)),
                ask("discounted", all, i -> List.of(i.strategy, i.against, i.people)),
                ask("per", all, i -> List.of(i.strategy, i.against, i.discounted)))
            .flatMap(Optional::stream)
            .toList();
    if (!errors.isEmpty()) {
      throw new ProblemException(errors);
    }
    return all.get(0).value;
  }

  private int firstComparator(int strategy) {
    return expectation
        .against()
        .orElse(compares() && strategy == 0 && base.runs().size() > 1 ? 1 : 0);
  }

  private boolean compares() {
    return expectation.quantity() instanceof Expectation.Result result
        && Measures.compares(result.formula());
  }

  private List<Interpretation> all() {
    List<Integer> everyStrategy = IntStream.range(0, base.runs().size()).boxed().toList();
    List<Integer> strategies = expectation.strategy().map(List::of).orElse(everyStrategy);
    if (expectation.against().isPresent() && !compares()) {
      throw ExpectationCodes.KEY_DOES_NOT_APPLY.exception(
          expectation.position(), "against", "result");
    }
    List<Integer> comparators =
        compares() ? expectation.against().map(List::of).orElse(everyStrategy) : List.of(0);
    List<Interpretation> all = new ArrayList<>();
    for (int against : comparators) {
      for (boolean discounted :
          expectation.discounted().map(List::of).orElse(List.of(true, false))) {
        for (double people : scales()) {
          double[] values = quantity.values(against, discounted, people);
          for (int strategy : strategies) {
            if (strategy != against || !compares()) {
              all.add(new Interpretation(strategy, against, discounted, people, values[strategy]));
            }
          }
        }
      }
    }
    if (all.isEmpty()) {
      String name = base.model().strategyNames().get(strategies.get(0));
      throw SensitivityCodes.AGAINST_ITSELF.exception(expectation.position(), name);
    }
    return all;
  }

  /** The numbers by which the run's totals may be multiplied. */
  private List<Double> scales() {
    OptionalDouble population = base.population();
    if (expectation.perPerson().isEmpty()) {
      return population.isPresent() ? List.of(1.0, population.getAsDouble()) : List.of(1.0);
    }
    boolean modelIsPerPerson = base.model().structure().perPerson();
    if (expectation.perPerson().get() == modelIsPerPerson) {
      return List.of(1.0);
    }
    if (population.isEmpty()) {
      Code code =
          modelIsPerPerson ? ExpectationCodes.NO_POPULATION : ExpectationCodes.NOT_PER_PERSON;
      throw code.exception(expectation.position(), expectation.name());
    }
    return List.of(population.getAsDouble());
  }

  /** The error for a key, if values differ while the {@code others} stay the same. */
  private Optional<Problem> ask(
      String key, List<Interpretation> all, Function<Interpretation, List<?>> others) {
    Map<List<?>, Double> seen = new HashMap<>();
    for (Interpretation one : all) {
      double first = seen.computeIfAbsent(others.apply(one), unused -> one.value);
      if (!isSame(first, one.value)) {
        Problem error =
            ExpectationCodes.AMBIGUOUS.error(
                expectation.position(), expectation.name(), key, shown(first), shown(one.value));
        return Optional.of(error.withHint(Message.of("audit.expectation.needs." + key)));
      }
    }
    return Optional.empty();
  }

  private static boolean isSame(double a, double b) {
    return (Double.isFinite(a) && Double.isFinite(b))
        ? Math.abs(a - b) <= SAME * Math.max(Math.abs(a), Math.abs(b))
        : Double.isFinite(a) == Double.isFinite(b);
  }

  private static Text shown(double value) {
    return Double.isFinite(value) ? Figure.of(value) : Message.of("audit.expectation.no_value");
  }
}
