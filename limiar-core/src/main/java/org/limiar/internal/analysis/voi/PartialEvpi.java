package org.limiar.internal.analysis.voi;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.UnaryOperator;
import org.limiar.internal.analysis.psa.Decision;
import org.limiar.internal.analysis.psa.Estimate;
import org.limiar.internal.analysis.psa.Sample;
import org.limiar.internal.engine.Work;

/**
 * The value of learning some parameters exactly, by the regression method of Strong, Oakley and
 * Brennan (2014): each strategy's net benefit is smoothed over those parameters, and the best of
 * the fitted values is taken in each draw.
 *
 * @param se from the estimate's influence function, so it covers both the draws and the fit
 * @param draws how many were used
 * @param interactions whether the parameters' effects were allowed to depend on one another
 */
public record PartialEvpi(double value, double se, int draws, boolean interactions) {
  static final int MOST_DRAWS = 100_000;

  /** A regression needs this many draws for each of its columns. */
  static final int DRAWS_PER_COLUMN = 10;

  static final int MOST_COLUMNS = 240;

  /** Keeps a group's columns under 100 MB. */
  private static final int MOST_DRAWS_OF_A_GROUP = 50_000;

  /**
   * At each decision's threshold, with a sample for each decision.
   *
   * @param parameters by parameter and draw; there may be values for only the sample's first draws
   */
  static List<PartialEvpi> of(
      List<double[]> parameters, List<Sample> samples, List<Decision> decisions, Work work) {
    int most = parameters.size() > 1 ? MOST_DRAWS_OF_A_GROUP : MOST_DRAWS;
    int draws = Math.min(parameters.get(0).length, most);
    List<Spline> splines =
        parameters.stream()
            .map(values -> Arrays.copyOf(values, draws))
            .filter(values -> Arrays.stream(values).anyMatch(value -> value != values[0]))
            .map(Spline::new)
            .toList();
    if (splines.isEmpty()) {
      return Collections.nCopies(decisions.size(), new PartialEvpi(0, 0, draws, false));
    }
    List<RegressionTerm> terms =
        RegressionTerm.of(splines, Math.min(MOST_COLUMNS, draws / DRAWS_PER_COLUMN));
    Regression regression = new Regression(terms);
    List<PartialEvpi> results = new ArrayList<>();
    for (Decision decision : decisions) {
      Sample sample = samples.get(results.size());
      List<Alternative> others = new ArrayList<>();
      for (int s = 0; s < sample.strategies() && decision.evpi() > 0; s++) {
        work.stopIfCancelled();
        double[] gains = sample.netGains(s, decision.best(), decision.threshold(), draws);
        // A strategy that never beats the best on average cannot be expected to.
        if (Arrays.stream(gains).anyMatch(gain -> gain > 0)) {
          UnaryOperator<double[]> smoother = regression.smootherOf(gains);
          others.add(new Alternative(gains, smoother.apply(gains), smoother));
        }
      }
      results.add(estimate(others, draws, decision.evpi(), terms.size() > splines.size()));
    }
    return results;
  }

  /** A strategy's net benefit less that of the best on average, by draw. */
  private record Alternative(double[] gains, double[] expected, UnaryOperator<double[]> smoother) {}

  private static PartialEvpi estimate(
      List<Alternative> others, int draws, double evpi, boolean interactions) {
    double[] gained = new double[draws];
    int[] chosen = new int[draws];
    Arrays.fill(chosen, -1);
    for (int r = 0; r < others.size(); r++) {
      for (int i = 0; i < draws; i++) {
        if (others.get(r).expected[i] > gained[i]) {
          gained[i] = others.get(r).expected[i];
          chosen[i] = r;
        }
      }
    }
    double value = Arrays.stream(gained).sum() / draws;
    double[] influence = gained.clone();
    for (int r = 0; r < others.size(); r++) {
      int own = r;
      Alternative other = others.get(r);
      double[] leverage =
          other.smoother.apply(Arrays.stream(chosen).mapToDouble(c -> c == own ? 1 : 0).toArray());
      Arrays.setAll(
          influence, i -> influence[i] + leverage[i] * (other.gains[i] - other.expected[i]));
    }
    return new PartialEvpi(Math.min(value, evpi), Estimate.of(influence).se(), draws, interactions);
  }
}
