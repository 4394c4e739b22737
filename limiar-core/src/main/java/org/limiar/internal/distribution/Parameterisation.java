package org.limiar.internal.distribution;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import org.limiar.internal.distribution.Distribution.Beta;
import org.limiar.internal.distribution.Distribution.Gamma;
import org.limiar.internal.distribution.Distribution.LogNormal;
import org.limiar.internal.distribution.Distribution.Normal;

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

  private static final List<Parameterisation> ALL =
      List.of(
          positive("beta", "alpha", "beta", Beta::new),
          moments(
              "beta",
              "0 < mean < 1; 0 <= sd < sqrt(mean * (1 - mean))",
              1,
              a -> a[1] * a[1] < a[0] * (1 - a[0]),
              DistributionFitting::betaByMoments),
          interval("beta", 0, 1, DistributionFitting::betaByInterval),
          positive("gamma", "shape", "rate", (shape, rate) -> new Gamma(shape, 1 / rate)),
          positive("gamma", "shape", "scale", Gamma::new),
          positiveMoments("gamma", DistributionFitting::gammaByMoments),
          interval("gamma", 0, NO_LIMIT, DistributionFitting::gammaByInterval),
          pair("normal", "mean", "sd", "sd >= 0", a -> a[1] >= 0, Normal::of),
          truncatedNormal("min", a -> new Normal(a[0], a[1], a[2], NO_LIMIT)),
          truncatedNormal("max", a -> new Normal(a[0], a[1], -NO_LIMIT, a[2])),
          new Parameterisation(
              "normal",
              List.of("mean", "sd", "min", "max"),
              "sd > 0; min < max",
              a -> a[1] > 0 && a[2] < a[3],
              a -> new Normal(a[0], a[1], a[2], a[3])),
          interval("normal", -NO_LIMIT, NO_LIMIT, DistributionFitting::normalByInterval),
          pair("lognormal", "meanlog", "sdlog", "sdlog >= 0", a -> a[1] >= 0, LogNormal::new),
          positiveMoments("lognormal", DistributionFitting::logNormalByMoments),
          interval("lognormal", 0, NO_LIMIT, DistributionFitting::logNormalByInterval),
          peaked("triangular", a -> new Distribution.Triangular(a[0], a[1], a[2])),
          peaked("pert", a -> new Distribution.Pert(a[0], a[1], a[2])),
          new Parameterisation(
              "poisson",
              List.of("mean"),
              "0 < mean <= 1e9",
              a -> a[0] > 0 && a[0] <= 1e9,
              a -> new Distribution.Poisson(a[0])),
          pair("uniform", "min", "max", "min <= max", a -> a[0] <= a[1], Distribution.Uniform::new),
          pair(
              "binomial",
              "n",
              "p",
              "n = 0, 1, 2, …; 0 <= p <= 1",
              a -> a[0] >= 0 && a[0] == (int) a[0] && a[1] >= 0 && a[1] <= 1,
              (n, p) -> new Distribution.Binomial((int) n, p)));

  /** Makes a distribution from two arguments. */
  private interface Factory {
    Distribution of(double first, double second);
  }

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
    return ALL.stream()
        .filter(form -> form.family.equals(family))
        .map(form -> family + "(" + String.join("=, ", form.arguments) + "=)")
        .toList();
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
      // No distribution of the family has this interval.
      return Optional.empty();
    }
  }

  /** NaN if the values break the rule, or if the limits leave no probability between them. */
  public double mean(double[] values) {
    try {
      return distribution(values).map(Distribution::mean).orElse(Double.NaN);
    } catch (IllegalArgumentException e) {
      return Double.NaN;
    }
  }

  private static Parameterisation pair(
      String family,
      String first,
      String second,
      String rule,
      Predicate<double[]> valid,
      Factory make) {
    return new Parameterisation(
        family, List.of(first, second), rule, valid, a -> make.of(a[0], a[1]));
  }

  private static Parameterisation positive(
      String family, String first, String second, Factory make) {
    String rule = first + " > 0; " + second + " > 0";
    return pair(family, first, second, rule, a -> a[0] > 0 && a[1] > 0, make);
  }

  /**
   * With an sd of 0, any mean from 0 to {@code max} is a fixed value. So {@code gamma(mean=price,
   * sd=price / 10)} is still valid under a strategy that sets the price to 0.
   */
  private static Parameterisation moments(
      String family, String rule, double max, Predicate<double[]> valid, Factory make) {
    return new Parameterisation(
        family,
        List.of("mean", "sd"),
        rule,
        a -> a[1] == 0 ? a[0] >= 0 && a[0] <= max : a[1] > 0 && valid.test(a),
        a -> a[1] == 0 ? Normal.of(a[0], 0) : make.of(a[0], a[1]));
  }

  private static Parameterisation positiveMoments(String family, Factory make) {
    return moments(family, "mean > 0; sd >= 0", NO_LIMIT, a -> a[0] > 0, make);
  }

  /** Fitted to a 95% interval above {@code min} (0 or none) and below {@code max} (1 or none). */
  private static Parameterisation interval(String family, double min, double max, Factory make) {
    String rule = (min == 0 ? "0 < " : "") + "low95 < high95" + (max == 1 ? " < 1" : "");
    return pair(
        family, "low95", "high95", rule, a -> min < a[0] && a[0] < a[1] && a[1] < max, make);
  }

  private static Parameterisation truncatedNormal(
      String limit, Function<double[], Distribution> make) {
    return new Parameterisation(
        "normal", List.of("mean", "sd", limit), "sd > 0", a -> a[1] > 0, make);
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
