package org.limiar.internal.analysis.calibration;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.limiar.internal.distribution.RandomStream;

/**
 * Maximises the likelihood by differential evolution (Storn and Price, 1997). Several populations
 * evolve apart, so that one that settles on a lesser peak does not take the others with it.
 */
final class DifferentialEvolution {
  private static final int POPULATIONS = 4;
  private static final int LEAST_MEMBERS = 32;
  private static final int CANDIDATES_PER_MEMBER = 8;
  private static final int MOST_GENERATIONS = 1000;
  private static final double CROSSOVER = 0.9;
  private static final double FINAL_GAP = 1e-8;

  /** The share of the allowed runs that the search may take. */
  private static final double FOR_SEARCH = 0.4;

  private final LikelihoodSurface surface;
  private final RandomStream random;
  private final int members;

  DifferentialEvolution(LikelihoodSurface surface, RandomStream random) {
    this.surface = surface;
    this.random = random;
    members = Math.max(LEAST_MEMBERS, 5 * surface.dimensions());
  }

  /** Points about the highest peaks, the best first, about as scattered as the data allow. */
  List<Candidate> search() {
    List<List<Candidate>> populations = new ArrayList<>();
    int each =
        (int) Math.min(CANDIDATES_PER_MEMBER * members, surface.runsUntil(0.1) / POPULATIONS);
    for (int p = 0; p < POPULATIONS; p++) {
      populations.add(best(surface.at(latinHypercube(Math.max(members, each)))));
    }
    if (populations.stream().anyMatch(population -> population.get(0).isPossible())) {
      evolve(populations, 0.5 * surface.dimensions() + 1, FOR_SEARCH, 0.5);
    }
    return populations.stream().flatMap(List::stream).sorted(Candidate.BEST_FIRST).toList();
  }

  /** The top of the peak that the best of these points are on. */
  Candidate polish(List<Candidate> points) {
    List<Candidate> population = best(points.stream().distinct().toList());
    if (population.size() > 3) {
      evolve(List.of(population), FINAL_GAP, 1, 1);
    }
    return population.get(0);
  }

  private List<Candidate> best(List<Candidate> points) {
    return new ArrayList<>(points.stream().sorted(Candidate.BEST_FIRST).limit(members).toList());
  }

  /** Until most of each population is within {@code gap} of its best. Each stays sorted. */
  private void evolve(
      List<List<Candidate>> populations, double gap, double budget, double greediness) {
    for (int g = 0; g < MOST_GENERATIONS && surface.runsUntil(budget) > 0; g++) {
      List<List<Candidate>> open =
          populations.stream().filter(own -> !hasSettled(own, gap)).toList();
      if (open.isEmpty()) {
        return;
      }
      List<double[]> trials = new ArrayList<>();
      open.forEach(own -> own.forEach(parent -> trials.add(trial(parent, own, greediness))));
      Iterator<Candidate> tried = surface.at(trials).iterator();
      for (List<Candidate> population : open) {
        for (int i = 0; i < population.size(); i++) {
          Candidate child = tried.next();
          population.set(i, child.fit() >= population.get(i).fit() ? child : population.get(i));
        }
        population.sort(Candidate.BEST_FIRST);
      }
    }
  }

  private static boolean hasSettled(List<Candidate> population, double gap) {
    return population.get(0).fit() - population.get(population.size() * 3 / 4).fit() < gap;
  }

  /**
   * With chance {@code greediness} it heads for one of the best; otherwise it starts from anyone.
   */
  private double[] trial(Candidate parent, List<Candidate> population, double greediness) {
    int size = population.size();
    boolean greedy = random.uniform() < greediness;
    double[] lead = population.get(random.nextInt(greedy ? Math.max(1, size / 5) : size)).at();
    int first = random.nextInt(size);
    double[] a = population.get(first).at();
    double[] b = population.get((first + 1 + random.nextInt(size - 1)) % size).at();
    double weight = 0.4 + 0.5 * random.uniform();
    double[] trial = parent.at().clone();
    int always = random.nextInt(trial.length);
    for (int i = 0; i < trial.length; i++) {
      if (i == always || random.uniform() < CROSSOVER) {
        double base = greedy ? trial[i] + weight * (lead[i] - trial[i]) : lead[i];
        double moved = base + weight * (a[i] - b[i]);
        // Half way to a bound that it would cross, so that a peak on the bound is still reached.
        trial[i] = moved < 0 ? trial[i] / 2 : moved > 1 ? (trial[i] + 1) / 2 : moved;
      }
    }
    return trial;
  }

  private List<double[]> latinHypercube(int count) {
    double[][] points = new double[count][surface.dimensions()];
    for (int i = 0; i < surface.dimensions(); i++) {
      for (int k = 0; k < count; k++) {
        int other = random.nextInt(k + 1);
        points[k][i] = points[other][i];
        points[other][i] = (k + random.uniform()) / count;
      }
    }
    return List.of(points);
  }
}
