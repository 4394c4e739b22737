package org.limiar.internal.model;

import java.util.List;

/** A family of survival curves in one parameterisation, given by its cumulative hazard H. */
public enum SurvivalFamily {
  /** rate·t. */
  EXPONENTIAL("exponential", "rate"),
  /** (t / scale)^shape. */
  WEIBULL_SCALE("weibull", "shape scale"),
  /** lambda·t^shape. */
  WEIBULL_LAMBDA("weibull", "shape lambda"),
  /** rate·(exp(shape·t) - 1) / shape. */
  GOMPERTZ("gompertz", "shape rate"),
  /** -ln(1 - Φ((ln t - meanlog) / sdlog)). */
  LOGNORMAL("lognormal", "meanlog sdlog"),
  /** ln(1 + (t / scale)^shape). */
  LOGLOGISTIC("loglogistic", "shape scale"),
  /** -ln Q(shape, rate·t). */
  GAMMA_RATE("gamma", "shape rate"),
  /** -ln Q(shape, t / scale). */
  GAMMA_SCALE("gamma", "shape scale"),
  /** A constant rate within each piece. */
  PIECEWISE("piecewise", "rates");

  /** What an argument may be. */
  public enum Bound {
    ANY,
    NOT_NEGATIVE,
    POSITIVE;

    boolean admits(double value) {
      return Double.isFinite(value) && (this == ANY || (this == POSITIVE ? value > 0 : value >= 0));
    }
  }

  private final String family;
  private final String arguments;

  SurvivalFamily(String family, String arguments) {
    this.family = family;
    this.arguments = arguments;
  }

  public String family() {
    return family;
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
