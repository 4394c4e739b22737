package org.limiar.internal.structure.transmission.solver;

/**
 * The coefficients of an explicit Runge-Kutta method.
 *
 * @param times of the stages, as shares of the step
 * @param stages for each stage, the weights of those before it
 * @param errors the weights of the error's estimate; empty for a fixed step
 */
record ButcherTableau(double[] times, double[][] stages, double[] weights, double[] errors) {
  static final ButcherTableau RK4 =
      new ButcherTableau(
          new double[] {0, 0.5, 0.5, 1},
          new double[][] {{}, {0.5}, {0, 0.5}, {0, 0, 1}},
          new double[] {1.0 / 6, 1.0 / 3, 1.0 / 3, 1.0 / 6},
          new double[0]);

  /** The embedded pair of orders 5 and 4 of Dormand and Prince (1980). */
  static final ButcherTableau DORMAND_PRINCE =
      new ButcherTableau(
          new double[] {0, 0.2, 0.3, 0.8, 8.0 / 9, 1, 1},
          new double[][] {
            {},
            {0.2},
            {3.0 / 40, 9.0 / 40},
            {44.0 / 45, -56.0 / 15, 32.0 / 9},
            {19372.0 / 6561, -25360.0 / 2187, 64448.0 / 6561, -212.0 / 729},
            {9017.0 / 3168, -355.0 / 33, 46732.0 / 5247, 49.0 / 176, -5103.0 / 18656},
            {35.0 / 384, 0, 500.0 / 1113, 125.0 / 192, -2187.0 / 6784, 11.0 / 84}
          },
          new double[] {35.0 / 384, 0, 500.0 / 1113, 125.0 / 192, -2187.0 / 6784, 11.0 / 84},
          new double[] {
            71.0 / 57600, 0, -71.0 / 16695, 71.0 / 1920, -17253.0 / 339200, 22.0 / 525, -1.0 / 40
          });
}
