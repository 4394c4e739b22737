package org.limiar.internal.analysis.places;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.limiar.internal.comparison.Increment;
import org.limiar.internal.comparison.StrategyPair;
import org.limiar.internal.compile.Inputs;
import org.limiar.internal.engine.Work;
import org.limiar.internal.model.Model;

/** A model's subgroups in the order in which a budget should reach them. */
public record Ranking(List<Appraisal> places) {
  /**
   * What is asked of each place.
   *
   * @param price the parameter whose highest acceptable value is wanted
   */
  public record Question(StrategyPair pair, Optional<String> price) {}

  /** The model needs a threshold if it values health, and a population if it is per person. */
  public static Ranking of(Model model, Question question, Work work) {
    double population = model.structure().perPerson() ? Inputs.of(model).population().orElse(1) : 1;
    List<Model.Part> parts = model.parts();
    List<Appraisal> places =
        work.map(
            parts.size(),
            index -> {
              Model.Part part = parts.get(index);
              double scale = people(population, part.weight());
              return part.attempt(
                  () -> Appraisal.of(part.name(), part.model(), scale, question, work));
            });
    return new Ranking(places.stream().sorted(Appraisal.PRIORITY).toList());
  }

  /** A weight is a place's people over the population; multiplying back leaves rounding error. */
  private static double people(double population, double weight) {
    double people = population * weight;
    return Double.isFinite(people)
        ? new BigDecimal(people, new MathContext(14)).doubleValue()
        : people;
  }

  /**
   * The share of each place that a budget covers, in the order of {@link #places}. Only places
   * where the strategy is worth it are covered. A cohort can be covered in part. A whole population
   * cannot, since its results are not proportional to coverage, so one that does not fit is passed
   * over.
   */
  public double[] covered(double budget) {
    double[] shares = new double[places.size()];
    double left = budget;
    for (int i = 0; i < shares.length; i++) {
      Appraisal place = places.get(i);
      if (!place.isWorthIt() || place.people() == 0) {
        continue;
      }
      if (Increment.difference(place.outlay(), left) <= 0) {
        shares[i] = 1;
        left = Math.max(0, left - place.outlay());
      } else if (!Double.isNaN(place.people())) {
        shares[i] = left / place.outlay();
        left = 0;
      }
    }
    return shares;
  }

  /** The sum over places of an amount, each counting by its share. */
  public double sum(double[] shares, ToDoubleFunction<Appraisal> amount) {
    return IntStream.range(0, shares.length)
        .mapToDouble(i -> shares[i] * amount.applyAsDouble(places.get(i)))
        .sum();
  }
}
