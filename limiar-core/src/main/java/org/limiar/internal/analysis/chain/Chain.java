package org.limiar.internal.analysis.chain;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.limiar.internal.compile.Shares;
import org.limiar.internal.compile.ValidityChecks;
import org.limiar.internal.text.Figure;
import org.limiar.internal.text.Message;
import org.limiar.internal.text.Position;
import org.limiar.internal.text.Problems;
import org.limiar.internal.text.code.ChainCodes;
import org.limiar.internal.text.code.ModelCodes;

/**
 * A time-homogeneous Markov chain.
 *
 * @param p by state left and state reached; every row sums to 1
 * @param position where it is written
 */
public record Chain(List<String> states, double[][] p, Position position) {
  /** The work grows with the cube of the states. */
  static final int MOST_STATES = 1_000;

  /** The chain is in {@code state} after {@code step} steps. */
  public record Visit(int step, int state) {}

  /** The matrix of some steps, and where a starting distribution then is, if there is one. */
  public record Future(
      int steps, double[][] matrix, Optional<double[]> start, Optional<double[]> end) {}

  /** The probability of some visits: given the first, and from a starting distribution. */
  public record Path(List<Visit> visits, double conditional, Optional<Double> joint) {}

  /** Throws unless the matrix is stochastic. Each error has the position of its row. */
  static Chain checked(List<String> states, double[][] p, List<Position> rows) {
    Problems problems = new Problems();
    for (int i = 0; i < p.length; i++) {
      Message what = Message.of("model.moves_out_of", states.get(i));
      int errors = problems.errors();
      for (int j = 0; j < p.length; j++) {
        if (!ValidityChecks.holds(Math.min(p[i][j], 1 - p[i][j]))) {
          problems.add(
              ModelCodes.SHARE_OUT_OF_RANGE.error(rows.get(i), what, states.get(j), p[i][j]));
        }
      }
      double sum = Arrays.stream(p[i]).sum();
      if (errors == problems.errors() && Math.abs(sum - 1) > Shares.SUM_TOLERANCE) {
        problems.add(ChainCodes.ROW_SUM.error(rows.get(i), what, Figure.significant(sum, 10)));
      }
    }
    problems.throwIfErrors();
    return new Chain(states, p, rows.get(0));
  }

  public int size() {
    return p.length;
  }

  /** The matrix of {@code steps} steps. */
  double[][] power(int steps) {
    RealMatrix result = MatrixUtils.createRealIdentityMatrix(size());
    RealMatrix square = MatrixUtils.createRealMatrix(p);
    for (int left = steps; left > 0; left /= 2) {
      result = left % 2 == 1 ? result.multiply(square) : result;
      square = left > 1 ? square.multiply(square) : square;
    }
    return result.getData();
  }

  Future after(int steps, Optional<double[]> start) {
    double[][] power = power(steps);
    return new Future(
        steps, power, start, start.map(MatrixUtils.createRealMatrix(power)::preMultiply));
  }

  /** The visits are in order of time. */
  Path path(List<Visit> visits, Optional<double[]> start) {
    double probability = 1;
    for (int i = 1; i < visits.size(); i++) {
      Visit from = visits.get(i - 1);
      Visit to = visits.get(i);
      probability *= power(to.step - from.step)[from.state][to.state];
    }
    double conditional = probability;
    Visit first = visits.get(0);
    Optional<double[]> atFirst = start.flatMap(shares -> after(first.step, start).end);
    return new Path(visits, conditional, atFirst.map(shares -> shares[first.state] * conditional));
  }

  boolean leads(int from, int to) {
    return p[from][to] > 0;
  }
}
