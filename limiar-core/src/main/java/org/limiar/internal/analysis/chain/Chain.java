package org.limiar.internal.analysis.chain;

import java.util.Arrays;
import java.util.List;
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
  public static final int MOST_STATES = 1_000;

  /** The chain is in {@code state} after {@code step} steps. */
  public record Visit(int step, int state) {}

  /** Throws, at each row's place, what keeps the matrix from being stochastic. */
  public static Chain checked(List<String> states, double[][] p, List<Position> rows) {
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
  public double[][] power(int steps) {
    RealMatrix result = MatrixUtils.createRealIdentityMatrix(size());
    RealMatrix square = MatrixUtils.createRealMatrix(p);
    for (int left = steps; left > 0; left /= 2) {
      result = left % 2 == 1 ? result.multiply(square) : result;
      square = left > 1 ? square.multiply(square) : square;
    }
    return result.getData();
  }

  /** Where a distribution is after {@code steps} steps. */
  public double[] after(double[] start, int steps) {
    return MatrixUtils.createRealMatrix(power(steps)).preMultiply(start);
  }

  /** The probability of all later visits, given the first. Visits are in order of time. */
  public double conditional(List<Visit> visits) {
    double probability = 1;
    for (int i = 1; i < visits.size(); i++) {
      Visit from = visits.get(i - 1);
      Visit to = visits.get(i);
      probability *= power(to.step - from.step)[from.state][to.state];
    }
    return probability;
  }

  /** The probability of all the visits, from a starting distribution. */
  public double joint(double[] start, List<Visit> visits) {
    return after(start, visits.get(0).step)[visits.get(0).state] * conditional(visits);
  }

  boolean leads(int from, int to) {
    return p[from][to] > 0;
  }
}
