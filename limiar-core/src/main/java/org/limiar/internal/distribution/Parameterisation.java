package org.limiar.internal.distribution;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;

/**
 * One way of writing a distribution: its family and the names of its arguments.
 *
 * @param rule what the arguments must satisfy, as shown to the user
 */
public record Parameterisation(
    String family,
    List<String> arguments,
    String rule,
    Predicate<double[]> valid,
    Function<double[], Distribution> make) {

  private static final double NO_LIMIT = Double.POSITIVE_INFINITY;

  public static final List<Parameterisation> ALL =
      List.of(
          positive("beta", "alpha", "beta", a -> new Distribution.Beta(a[0], a[1])),
          moments(
              "beta",
              "0 < mean < 1; 0 <= sd < sqrt(mean * (1 - mean))",
              1,
              a -> a[1] * a[1] < a[0] * (1 - a[0]),
              a -> DistributionFitting.betaByMoments(a[0], a[1])),
          interval(
              "beta",
              "0 < low95 < high95 < 1",
              0,
              1,
              a -> DistributionFitting.betaByInterval(a[0], a[1])),
          positive("gamma", "shape", "rate", a -> new Distribution.Gamma(a[0], 1 / a[1])),
          positive("gamma", "shape", "scale", a -> new Distribution.Gamma(a[0], a[1])),
          moments(
              "gamma",
              "mean > 0; sd >= 0",
              NO_LIMIT,
              a -> a[0] > 0,
              a -> DistributionFitting.gammaByMoments(a[0], a[1])),
          interval(
              "gamma",
              "0 < low95 < high95",
              0,
              NO_LIMIT,
              a -> DistributionFitting.gammaByInterval(a[0], a[1])),
          new Parameterisation(
              "normal",
              List.of("mean", "sd"),
              "sd >= 0",
              a -> a[1] >= 0,
              a -> Distribution.Normal.of(a[0], a[1])),
          new Parameterisation(
              "normal",
              List.of("mean", "sd", "min"),
              "sd > 0",
              a -> a[1] > 0,
              a -> new Distribution.Normal(a[0], a[1], a[2], NO_LIMIT)),
          new Parameterisation(
              "normal",
              List.of("mean", "sd", "max"),
              "sd > 0",
              a -> a[1] > 0,
              a -> new Distribution.Normal(a[0], a[1], -NO_LIMIT, a[2])),
          new Parameterisation(
              "normal",
              List.of("mean", "sd", "min", "max"),
              "sd > 0; min < max",
              a -> a[1] > 0 && a[2] < a[3],
              a -> new Distribution.Normal(a[0], a[1], a[2], a[3])),
          interval(
              "normal",
              "low95 < high95",
              -NO_LIMIT,
              NO_LIMIT,
              a -> DistributionFitting.normalByInterval(a[0], a[1])),
          new Parameterisation(
              "lognormal",
              List.of("meanlog", "sdlog"),
              "sdlog >= 0",
              a -> a[1] >= 0,
              a -> new Distribution.LogNormal(a[0], a[1])),
          moments(
              "lognormal",
              "mean > 0; sd >= 0",
              NO_LIMIT,
              a -> a[0] > 0,
              a -> DistributionFitting.logNormalByMoments(a[0], a[1])),
          interval(
              "lognormal",
              "0 < low95 < high95",
              0,
              NO_LIMIT,
              a -> DistributionFitting.logNormalByInterval(a[0], a[1])),
          peaked("triangular", a -> new Distribution.Triangular(a[0], a[1], a[2])),
          peaked("pert", a -> new Distribution.Pert(a[0], a[1], a[2])),
          new Parameterisation(
              "poisson",
              List.of("mean"),
              "0 < mean <= 1e9",
              a -> a[0] > 0 && a[0] <= 1e9,
              a -> new Distribution.Poisson(a[0])),
          new Parameterisation(
              "uniform",
              List.of("min", "max"),
              "min <= max",
              a -> a[0] <= a[1],
              a -> new Distribution.Uniform(a[0], a[1])),
          new Parameterisation(
              "binomial",
              List.of("n", "p"),
              "n = 0, 1, 2, …; 0 <= p <= 1",
              a -> a[0] >= 0 && a[0] == (int) a[0] && a[1] >= 0 && a[1] <= 1,
              a -> new Distribution.Binomial((int) a[0], a[1])));

  public static Optional<Parameterisation> of(String family, Set<String> arguments) {
    for (Parameterisation form : ALL) {
      if (form.family.equals(family) && Set.copyOf(form.arguments).equals(arguments)) {
        return Optional.of(form);
      }
    }
    return Optional.empty();
  }

  public static List<String> families() {
    return ALL.stream().map(Parameterisation::family).distinct().toList();
  }

  /** How a family may be written: {@code beta(alpha=, beta=)} and so on. */
  public static List<String> signatures(String family) {
    List<String> signatures = new ArrayList<>();
    for (Parameterisation form : ALL) {
      if (form.family.equals(family)) {
        signatures.add(family + "(" + String.join("=, ", form.arguments) + "=)");
      }
    }
    return signatures;
  }

  /** Empty if the values, in the order of {@link #arguments}, break the rule. */
  public Optional<Distribution> distribution(double[] values) {
    for (double value : values) {
      if (!Double.isFinite(value)) {
        return Optional.empty();
      }
    }
    try {
      return valid.test(values) ? Optional.of(make.apply(values)) : Optional.empty();
    } catch (IllegalArgumentException | ArithmeticException e) {
      // A fit found no law with this interval.
      return Optional.empty();
    }
  }

  /** The law's mean; NaN if there is no law, or its limits leave it no probability. */
  public double mean(double[] values) {
    try {
      return distribution(values).map(Distribution::mean).orElse(Double.NaN);
    } catch (IllegalArgumentException e) {
      return Double.NaN;
    }
  }

  private static Parameterisation positive(
      String family, String first, String second, Function<double[], Distribution> make) {
    return new Parameterisation(
        family,
        List.of(first, second),
        first + " > 0; " + second + " > 0",
        a -> a[0] > 0 && a[1] > 0,
        make);
  }

  /**
   * With no spread, a mean from 0 to {@code most} is certain. So {@code gamma(mean=price, sd=price
   * / 10)} still holds under a strategy that sets the price to 0.
   */
  private static Parameterisation moments(
      String family,
      String rule,
      double most,
      Predicate<double[]> valid,
      Function<double[], Distribution> make) {
    return new Parameterisation(
        family,
        List.of("mean", "sd"),
        rule,
        a -> a[1] == 0 ? a[0] >= 0 && a[0] <= most : a[1] > 0 && valid.test(a),
        a -> a[1] == 0 ? Distribution.Normal.of(a[0], 0) : make.apply(a));
  }

  /** Fitted to a 95% interval that lies strictly between two limits. */
  private static Parameterisation interval(
      String family,
      String rule,
      double above,
      double below,
      Function<double[], Distribution> make) {
    return new Parameterisation(
        family,
        List.of("low95", "high95"),
        rule,
        a -> above < a[0] && a[0] < a[1] && a[1] < below,
        make);
  }

  private static Parameterisation peaked(String family, Function<double[], Distribution> make) {
    return new Parameterisation(
        family,
        List.of("min", "mode", "max"),
        "min <= mode <= max; min < max",
        a -> a[0] <= a[1] && a[1] <= a[2] && a[0] < a[2],
        make);
  }
}
