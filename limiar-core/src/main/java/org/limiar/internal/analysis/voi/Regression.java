package org.limiar.internal.analysis.voi;

import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.RealMatrix;

/**
 * Penalised least squares. Each term's smoothing is chosen by restricted maximum likelihood, with
 * the Fellner-Schall iteration of Wood and Fasiolo (2017).
 */
final class Regression {
  private static final int MOST_ITERATIONS = 30;

  /** Keeps columns that repeat others, as a Dirichlet row's do, from making the system singular. */
  private static final double RIDGE = 1e-9;

  private static final double MOST_SMOOTHING = 1e12;

  /** The iteration ends when no term gains or loses this many degrees of freedom. */
  private static final double TOLERANCE = 0.02;

  private final List<RegressionTerm> terms;
  private final double[][] columns;
  private final double[][] gram;
  private final int draws;

  Regression(List<RegressionTerm> terms) {
    this.terms = terms;
    columns = terms.stream().flatMap(term -> term.columns().stream()).toArray(double[][]::new);
    draws = columns[0].length;
    gram = new double[columns.length][columns.length];
    for (int a = 0; a < columns.length; a++) {
      for (int b = 0; b <= a; b++) {
        gram[a][b] = dot(columns[a], columns[b]);
        gram[b][a] = gram[a][b];
      }
    }
  }

  /** The smoother that suits {@code y}: a linear map from values to fitted values. */
  UnaryOperator<double[]> smootherOf(double[] y) {
    double[] centred = RegressionTerm.standardised(y.clone());
    double[] projection = project(centred);
    double[] smoothing = new double[terms.size()];
    Arrays.fill(smoothing, 1);
    double[] freedom = new double[terms.size()];
    RealMatrix inverse = inverse(smoothing);
    for (int i = 0; i < MOST_ITERATIONS; i++) {
      if (!(update(smoothing, freedom, inverse, projection) > TOLERANCE)) {
        break;
      }
      inverse = inverse(smoothing);
    }
    RealMatrix chosen = inverse;
    return values -> fitted(chosen.operate(project(values)), Arrays.stream(values).sum() / draws);
  }

  static double dot(double[] a, double[] b) {
    double sum = 0;
    for (int i = 0; i < a.length; i++) {
      sum += a[i] * b[i];
    }
    return sum;
  }

  /** One step; it returns the largest change in a term's degrees of freedom. */
  private double update(
      double[] smoothing, double[] freedom, RealMatrix inverse, double[] projection) {
    double[] coefficients = inverse.operate(projection);
    double unexplained = Math.max(RIDGE, 1 - dot(coefficients, projection) / draws);
    double change = 0;
    for (int t = 0, column = 0; t < terms.size(); t++) {
      double used = 0;
      double penalised = 0;
      for (double roughness : terms.get(t).roughness()) {
        if (roughness > 0) {
          used += 1 - penalty(smoothing[t], roughness) * inverse.getEntry(column, column);
          penalised += roughness * coefficients[column] * coefficients[column];
        }
        column++;
      }
      change = Math.max(change, Math.abs(used - freedom[t]));
      freedom[t] = used;
      double next = used > 0 && penalised > 0 ? unexplained * used / penalised : MOST_SMOOTHING;
      smoothing[t] = Math.min(MOST_SMOOTHING, next);
    }
    return change;
  }

  private double penalty(double smoothing, double roughness) {
    return smoothing * roughness + RIDGE * draws;
  }

  private RealMatrix inverse(double[] smoothing) {
    RealMatrix system = new Array2DRowRealMatrix(gram);
    for (int t = 0, column = 0; t < terms.size(); t++) {
      for (double roughness : terms.get(t).roughness()) {
        system.addToEntry(column, column, penalty(smoothing[t], roughness));
        column++;
      }
    }
    return new CholeskyDecomposition(system, 0, 0).getSolver().getInverse();
  }

  private double[] project(double[] values) {
    return Stream.of(columns).mapToDouble(column -> dot(column, values)).toArray();
  }

  private double[] fitted(double[] coefficients, double mean) {
    double[] fitted = new double[draws];
    Arrays.fill(fitted, mean);
    for (int column = 0; column < columns.length; column++) {
      for (int i = 0; i < draws; i++) {
        fitted[i] += coefficients[column] * columns[column][i];
      }
    }
    return fitted;
  }
}
