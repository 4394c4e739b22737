package org.limiar.internal.analysis.psa;

import java.util.stream.Stream;

/** A running mean and spread. Sums are taken about a typical value, so that no digits cancel. */
final class Moments {
  private final double origin;
  private double sum;
  private double squares;
  private int count;

  Moments(double origin) {
    this.origin = origin;
  }

  static Moments of(double[] values) {
    Moments moments = new Moments(values[0]);
    moments.add(values, 0, values.length);
    return moments;
  }

  static double[] means(double[][] rows) {
    return Stream.of(rows).mapToDouble(row -> of(row).mean()).toArray();
  }

  void add(double[] values, int from, int to) {
    double first = sum;
    double second = squares;
    for (int i = from; i < to; i++) {
      double offset = values[i] - origin;
      first += offset;
      second += offset * offset;
    }
    sum = first;
    squares = second;
    count += to - from;
  }

  double mean() {
    return origin + sum / count;
  }

  double sd() {
    return Math.sqrt(Math.max(0, squares - sum * sum / count) / (count - 1));
  }

  double se() {
    return sd() / Math.sqrt(count);
  }
}
