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

/** The log-likelihood over the unit cube of the unknowns, and a count of the runs that it took. */
final class LikelihoodSurface {
  /** Small enough that a population keeps two threads busy, and large enough for the lanes. */
  private static final int BATCH = 64;

  private static final int USUAL_RUNS = 25_000;

  private final List<FittedParameter> unknowns;
  private final Predictor predictor;
  private final double constant;
  private final int mostRuns;
  private final Work work;
  private final Work unwatched;
  private int runs;

  LikelihoodSurface(Model model, CalibrationOptions request, Work work) {
    unknowns = request.unknowns();
    predictor = new Predictor(model, request.names(), request.targets());
    constant =
        request.targets().stream()
            .flatMapToDouble(t -> t.observations().stream().mapToDouble(t.likelihood()::constant))
            .sum();
    mostRuns = request.runs();
    this.work = work;
    unwatched = work.unwatched();
  }

  int dimensions() {
    return unknowns.size();
  }

  int runs() {
    return runs;
  }

  /** How many runs remain before this share of all that are allowed is spent. */
  double runsUntil(double share) {
    return share * mostRuns - runs;
  }

  /** Places outside the cube are impossible, and cost nothing. */
  List<Candidate> at(List<double[]> places) {
    List<double[]> inside = places.stream().filter(LikelihoodSurface::isInside).toList();
    Iterator<Double> fits =
        inBatches(inside, this::fits).stream().flatMapToDouble(Arrays::stream).iterator();
    runs += inside.size();
    // Most fits end long before the limit, so progress is shown against a usual number of runs.
    work.progress().at(runs, Math.max(runs + 1L, Math.min(mostRuns, (long) runs + USUAL_RUNS)));
    List<Candidate> points = new ArrayList<>();
    for (double[] place : places) {
      points.add(new Candidate(place, isInside(place) ? fits.next() : Double.NEGATIVE_INFINITY));
    }
    return points;
  }

  /** By batch, then target. */
  List<List<Prediction>> expected(List<Candidate> points) {
    return inBatches(Candidate.points(points), sets -> predictor.of(sets, unwatched));
  }

  List<Problem> errors(Candidate point) {
    return predictor.errors(sets(List.of(point.at())), unwatched);
  }

  ParameterSets sets(List<double[]> places) {
    double[][] columns = new double[unknowns.size()][];
    Arrays.setAll(
        columns, i -> places.stream().mapToDouble(at -> unknowns.get(i).valueAt(at[i])).toArray());
    return new ParameterSets(columns, places.size(), 0);
  }

  double logPosterior(Candidate point) {
    double sum = point.fit();
    for (int i = 0; i < unknowns.size(); i++) {
      sum += unknowns.get(i).logPrior(point.at()[i]);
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

  private <T> List<T> inBatches(List<double[]> places, Function<ParameterSets, T> task) {
    work.stopIfCancelled();
    ParameterSets sets = sets(places);
    int size = Math.min(BATCH, predictor.lanes());
    return unwatched.map(
        (sets.count() + size - 1) / size,
        batch -> task.apply(sets.slice(batch * size, Math.min(sets.count(), (batch + 1) * size))));
  }

  static boolean isInside(double[] place) {
    for (double coordinate : place) {
      if (!(coordinate >= 0 && coordinate <= 1)) {
        return false;
      }
    }
    return true;
  }
}
