package org.limiar.internal.engine;

import java.util.Arrays;

/** a + share·b, entry by entry. Where b is all zeros the result is a itself, to save memory. */
public final class ArraySums {
  private ArraySums() {}

  public static double[] plus(double[] a, double share, double[] b) {
    if (Arrays.stream(b).allMatch(value -> value == 0)) {
      return a;
    }
    double[] sum = new double[a.length];
    for (int i = 0; i < sum.length; i++) {
      sum[i] = a[i] + share * b[i];
    }
    return sum;
  }

  public static double[][] plus(double[][] a, double share, double[][] b) {
    double[][] sum = new double[a.length][];
    Arrays.setAll(sum, i -> plus(a[i], share, b[i]));
    return sum;
  }

  static double[][][] plus(double[][][] a, double share, double[][][] b) {
    double[][][] sum = new double[a.length][][];
    Arrays.setAll(sum, i -> plus(a[i], share, b[i]));
    return sum;
  }
}
