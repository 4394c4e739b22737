package org.limiar.internal.analysis.psa;

/** A mean and its Monte Carlo error after more and more of the draws. */
public record Convergence(double[] draws, double[] mean, double[] se) {
  private static final int POINTS = 100;

  public static Convergence of(double[] values) {
    int points = Math.max(1, Math.min(POINTS, values.length / 2));
    Convergence run = new Convergence(new double[points], new double[points], new double[points]);
    Moments moments = new Moments(values[0]);
    for (int k = 0, from = 0; k < points; k++) {
      int to = (int) ((k + 1L) * values.length / points);
      moments.add(values, from, to);
      run.draws[k] = to;
      run.mean[k] = moments.mean();
      run.se[k] = moments.se();
      from = to;
    }
    return run;
  }
}
