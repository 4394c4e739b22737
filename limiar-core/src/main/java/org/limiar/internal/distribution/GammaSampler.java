package org.limiar.internal.distribution;

/**
 * Draws from a gamma of scale 1 by the method of Marsaglia and Tsang (2000). A shape below 1 is
 * drawn as gamma(shape + 1) · U^(1/shape).
 */
public final class GammaSampler implements Sampler {
  private final double shape;
  private final double d;
  private final double c;

  public GammaSampler(double shape) {
    this.shape = shape;
    d = (shape < 1 ? shape + 1 : shape) - 1.0 / 3;
    c = 1 / Math.sqrt(9 * d);
  }

  @Override
  public double draw(RandomStream generator) {
    double value = drawWithShapeAtLeastOne(generator);
    return shape < 1 ? value * Math.pow(generator.uniform(), 1 / shape) : value;
  }

  /** The logarithm of a draw, which stays finite where a tiny shape makes the draw itself 0. */
  public double drawLog(RandomStream generator) {
    double log = Math.log(drawWithShapeAtLeastOne(generator));
    return shape < 1 ? log + Math.log(generator.uniform()) / shape : log;
  }

  private double drawWithShapeAtLeastOne(RandomStream generator) {
    while (true) {
      double x = generator.normal();
      double root = 1 + c * x;
      if (root > 0) {
        double v = root * root * root;
        double u = generator.uniform();
        double square = x * x;
        // The series of the exact bound gives a squeeze that tightens as the shape grows.
        double gap = square * square / (108 * d * Math.min(1, root));
        if (u < 1 - gap || Math.log(u) < square / 2 + d * (1 - v + Math.log(v))) {
          return d * v;
        }
      }
    }
  }
}
