package org.limiar.internal.model;

import java.util.List;
import java.util.Locale;

/** A family of survival curves in one parameterisation, given by its cumulative hazard H. */
public enum SurvivalFamily {
  /** rate·t. */
  EXPONENTIAL("rate"),
  /** (t / scale)^shape. */
  WEIBULL_SCALE("shape scale"),
  /** lambda·t^shape. */
  WEIBULL_LAMBDA("shape lambda"),
  /** rate·(exp(shape·t) - 1) / shape. */
  GOMPERTZ("shape rate"),
  /** -ln(1 - Φ((ln t - meanlog) / sdlog)). */
  LOGNORMAL("meanlog sdlog"),
  /** ln(1 + (t / scale)^shape). */
  LOGLOGISTIC("shape scale"),
  /** -ln Q(shape, rate·t). */
  GAMMA_RATE("shape rate"),
  /** -ln Q(shape, t / scale). */
  GAMMA_SCALE("shape scale"),
  /** A constant rate within each piece. */
  PIECEWISE("rates");

  /** What an argument may be. */
  public enum Bound {
    ANY,
    NOT_NEGATIVE,
    POSITIVE;

    boolean admits(double value) {
      return Double.isFinite(value) && (this == ANY || (this == POSITIVE ? value > 0 : value >= 0));
    }
  }

  private final String arguments;

  SurvivalFamily(String arguments) {
    this.arguments = arguments;
  }

  /** As a file writes it: the first word of the name. */
  public String family() {
    return name().split("_")[0].toLowerCase(Locale.ROOT);
  }

  public List<String> arguments() {
    return List.of(arguments.split(" "));
  }

  public Bound bound(String argument) {
    return switch (argument) {
      case "meanlog" -> Bound.ANY;
      case "shape" -> this == GOMPERTZ ? Bound.ANY : Bound.POSITIVE;
      case "scale", "sdlog" -> Bound.POSITIVE;
      default -> Bound.NOT_NEGATIVE;
    };
  }
}
