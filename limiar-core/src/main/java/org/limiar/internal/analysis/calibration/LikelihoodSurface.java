package org.limiar.internal.analysis.calibration;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.function.Function;
import org.limiar.internal.engine.ParameterSets;
import org.limiar.internal.engine.Work;
import org.limiar.internal.model.Model;
import org.limiar.internal.text.Problem;

/** The log-likelihood over the unit cube of the parameters. It counts the model's runs. */
final class LikelihoodSurface {
  /** Small enough that a population keeps two threads busy, and large enough for the lanes. */
  private static final int BATCH = 64;

  private static final int USUAL_RUNS = 25_000;

  private final List<FittedParameter> parameters;
  private final Predictor predictor;
  private final double constant;
  private final int mostRuns;
  private final Work work;
  private final Work unwatched;
  private int runs;

  LikelihoodSurface(Model model, CalibrationOptions options, Work work) {
    parameters = options.parameters();
    predictor = new Predictor(model, options.names(), options.targets());
    constant =
        options.targets().stream()
            .flatMapToDouble(t -> t.observations().stream().mapToDouble(t.likelihood()::constant))
            .sum();
    mostRuns = options.runs();
    this.work = work;
    unwatched = work.unwatched();
  }

  int dimensions() {
    return parameters.size();
  }

  int runs() {
    return runs;
  }

  /** How many runs remain before this share of all that are allowed is spent. */
  double runsUntil(double share) {
    return share * mostRuns - runs;
  }

  /** Points outside the cube are impossible, and cost nothing. */
  List<Candidate> at(List<double[]> points) {
    List<double[]> inside = points.stream().filter(LikelihoodSurface::isInside).toList();
    Iterator<Double> fits =
        inBatches(inside, this::fits).stream().flatMapToDouble(Arrays::stream).iterator();
    runs += inside.size();
    // Most fits end long before the limit, so progress is shown against a usual number of runs.
    work.progress().at(runs, Math.max(runs + 1L, Math.min(mostRuns, (long) runs + USUAL_RUNS)));
    List<Candidate> candidates = new ArrayList<>();
    for (double[] point : points) {
      double fit = isInside(point) ? fits.next() : Double.NEGATIVE_INFINITY;
      candidates.add(new Candidate(point, fit));
    }
    return candidates;
  }

  /** By batch, then target. */
  List<List<Prediction>> predictions(List<Candidate> candidates) {
    return inBatches(Candidate.points(candidates), sets -> predictor.of(sets, unwatched));
  }

  List<Problem> errors(Candidate candidate) {
    return predictor.errors(sets(List.of(candidate.at())), unwatched);
  }

  ParameterSets sets(List<double[]> points) {
    List<double[]> sets = new ArrayList<>();
    for (double[] point : points) {
      double[] values = new double[point.length];
      Arrays.setAll(values, i -> parameters.get(i).valueAt(point[i]));
      sets.add(values);
    }
    return ParameterSets.of(sets);
  }

  double logPosterior(Candidate candidate) {
    double sum = candidate.fit();
    for (int i = 0; i < parameters.size(); i++) {
      sum += parameters.get(i).logPrior(candidate.at()[i]);
    }
    return sum;
  }

  private double[] fits(ParameterSets sets) {
    double[] fits = new double[sets.count()];
    Arrays.fill(fits, constant);
    for (Prediction expected : predictor.of(sets, unwatched)) {
      Arrays.setAll(fits, set -> fits[set] + expected.kernel(set));
    }
    return fits;
  }

  private <T> List<T> inBatches(List<double[]> points, Function<ParameterSets, T> task) {
    work.stopIfCancelled();
    ParameterSets sets = sets(points);
    int size = Math.min(BATCH, predictor.lanes());
    return unwatched.map(
        (sets.count() + size - 1) / size,
        batch -> task.apply(sets.slice(batch * size, Math.min(sets.count(), (batch + 1) * size))));
  }

  static boolean isInside(double[] point) {
    for (double coordinate : point) {
      if (!(coordinate >= 0 && coordinate <= 1)) {
        return false;
      }
    }
    return true;
  }
}
