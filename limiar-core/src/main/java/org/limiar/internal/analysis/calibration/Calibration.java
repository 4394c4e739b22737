package org.limiar.internal.analysis.calibration;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.ranking.NaturalRanking;
import org.limiar.internal.distribution.Distribution;
import org.limiar.internal.distribution.RandomStream;
import org.limiar.internal.engine.ParameterSets;
import org.limiar.internal.engine.Work;
import org.limiar.internal.model.Definition;
import org.limiar.internal.model.Definitions;
import org.limiar.internal.model.Model;
import org.limiar.internal.model.NamedFormula;
import org.limiar.internal.text.Position;
import org.limiar.internal.text.Problem;
import org.limiar.internal.text.ProblemException;
import org.limiar.internal.text.code.CalibrationCodes;

/**
 * A model fitted to data: the values of highest likelihood, and a sample from the posterior.
 *
 * @param estimates by parameter
 * @param sample a column for each parameter
 * @param logLikelihood at the best fit
 * @param runs how many parameter sets were tried
 * @param boundaryErrors the errors of an impossible set just beside the best; usually empty
 */
public record Calibration(
    CalibrationOptions options,
    List<FittedValue> estimates,
    ParameterSets sample,
    List<TargetFit> fits,
    double logLikelihood,
    int runs,
    List<Problem> boundaryErrors) {
  static final int MOST_PARAMETERS = 30;
  static final int MOST_OBSERVATIONS = 5_000;

  /** How many sets simulate new data for the bands; fewer where there are many observations. */
  private static final int MOST_REPLICAS = 2_000;

  private static final int MOST_REPLICATED = 1_000_000;

  /** A parameter's best value, with the median and the 95% interval of its posterior. */
  public record FittedValue(
      FittedParameter parameter,
      double best,
      double median,
      double low,
      double high,
      ChainConvergence convergence) {
    private static FittedValue of(
        FittedParameter parameter, double coordinate, double[] posterior, ChainConvergence chains) {
      Distribution values = new Distribution.Empirical(posterior);
      double low = values.quantile(0.025);
      double high = values.quantile(0.975);
      return new FittedValue(
          parameter, parameter.valueAt(coordinate), values.quantile(0.5), low, high, chains);
    }
  }

  /** Throws if no set within the bounds is possible. */
  static Calibration of(Model model, CalibrationOptions options, Work work) {
    LikelihoodSurface surface = new LikelihoodSurface(model, options, work);
    RandomStream random = new RandomStream().at(RandomStream.key(options.seed(), "calibration"), 0);
    DifferentialEvolution evolution = new DifferentialEvolution(surface, random);
    List<Candidate> found = evolution.search();
    if (!found.get(0).isPossible()) {
      Position at = options.parameters().get(0).position();
      List<Problem> errors = new ArrayList<>(surface.errors(found.get(0)));
      errors.add(0, CalibrationCodes.NOTHING_POSSIBLE.error(at, surface.runs()));
      throw new ProblemException(errors);
    }
    MetropolisHastings.Round round =
        new MetropolisHastings(surface, random).sample(found, options.draws());
    Candidate best =
        evolution.polish(Stream.concat(found.stream(), round.points().stream()).toList());
    int replicas = Math.min(MOST_REPLICAS, MOST_REPLICATED / options.observations());
    List<TargetFit> fits = fits(surface, best, round.thinned(replicas), random);
    List<Problem> boundaryErrors = boundaryErrors(surface, best, round);
    work.progress().at(options.runs(), options.runs());
    double[][] posterior = surface.sets(Candidate.points(round.points())).columns();
    List<FittedValue> estimates = new ArrayList<>();
    for (int i = 0; i < posterior.length; i++) {
      estimates.add(
          FittedValue.of(
              options.parameters().get(i), best.at()[i], posterior[i], round.convergence(i)));
    }
    ParameterSets sample = surface.sets(Candidate.points(round.thinned(options.draws())));
    return new Calibration(
        options, List.copyOf(estimates), sample, fits, best.fit(), surface.runs(), boundaryErrors);
  }

  public boolean hasConverged() {
    return estimates.stream().allMatch(estimate -> estimate.convergence().isEnough());
  }

  /** Akaike's criterion: of two models for the same data, the lower is the better. */
  public double aic() {
    return 2 * (estimates.size() - logLikelihood);
  }

  /** The estimates of the model's own parameters. */
  public List<FittedValue> ofModel() {
    return estimates.stream()
        .filter(e -> e.parameter.role() == FittedParameter.Role.MODEL)
        .toList();
  }

  /** The model with its fitted parameters at their best values. */
  Model applyTo(Model model) {
    Stream<Definition> fitted =
        ofModel().stream().map(e -> NamedFormula.of(e.parameter.name(), e.best));
    return model.with(new Definitions(fitted.toList()));
  }

  /** Spearman's, between the parameters in the sample. */
  public double[][] correlations() {
    return Identifiability.correlations(sample.columns(), new NaturalRanking()::rank);
  }

  /** An impossible set beside the best acts as a bound that the user did not write. */
  private static List<Problem> boundaryErrors(
      LikelihoodSurface surface, Candidate best, MetropolisHastings.Round round) {
    List<double[]> neighbours = new ArrayList<>();
    for (int i = 0; i < surface.dimensions(); i++) {
      double step = new Distribution.Empirical(round.coordinate(i)).sd() / 20;
      for (double sign : new double[] {-1, 1}) {
        double[] point = best.at().clone();
        point[i] += sign * step;
        neighbours.add(point);
      }
    }
    return surface.at(neighbours.stream().filter(LikelihoodSurface::isInside).toList()).stream()
        .filter(point -> !point.isPossible())
        .findFirst()
        .map(surface::errors)
        .orElse(List.of());
  }

  private static List<TargetFit> fits(
      LikelihoodSurface surface, Candidate best, List<Candidate> sampled, RandomStream random) {
    List<List<Prediction>> batches = surface.predictions(sampled);
    List<TargetFit> fits = new ArrayList<>();
    for (Prediction atBest : surface.predictions(List.of(best)).get(0)) {
      int target = fits.size();
      fits.add(TargetFit.of(atBest, batches.stream().map(b -> b.get(target)).toList(), random));
    }
    return List.copyOf(fits);
  }
}
