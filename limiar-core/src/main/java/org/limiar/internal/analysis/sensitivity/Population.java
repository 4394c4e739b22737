package org.limiar.internal.analysis.sensitivity;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.limiar.internal.comparison.Comparison;
import org.limiar.internal.model.Model;
import org.limiar.internal.model.Subgroup;
import org.limiar.internal.text.Problem;

/**
 * Those whom a result is about: everybody, or one subgroup.
 *
 * @param name of the subgroup; empty for everybody
 * @param weight by which its results count in everybody's
 */
public record Population(String name, String label, Model model, double weight) {
  /** Past this many subgroups only the pooled results are given. */
  public static final int MOST_LISTED = 100;

  /** Everybody, then each subgroup. */
  public static List<Population> listed(Model model) {
    List<Population> all = new ArrayList<>(List.of(everybody(model)));
    if (hasListedParts(model)) {
      all.addAll(parts(model));
    }
    return all;
  }

  public static Population everybody(Model model) {
    return new Population("", "", model, 1);
  }

  /** What is evaluated and then pooled: each subgroup, or everybody if there are none. */
  public static List<Population> parts(Model model) {
    List<Subgroup> subgroups = model.study().subgroups();
    List<Population> parts = new ArrayList<>();
    for (Model.Part part : model.parts()) {
      String label = subgroups.isEmpty() ? "" : subgroups.get(parts.size()).label();
      parts.add(new Population(part.name(), label, part.model(), part.weight()));
    }
    return parts;
  }

  public static boolean hasListedParts(Model model) {
    int subgroups = model.study().subgroups().size();
    return subgroups > 0 && subgroups <= MOST_LISTED;
  }

  public boolean isEverybody() {
    return name.isEmpty();
  }

  /** Runs a step, and names the subgroup in its errors. */
  public <T> T attempt(Supplier<T> step) {
    return new Model.Part(name, model, weight).attempt(step);
  }

  public List<Problem> placed(List<Problem> problems) {
    return new Model.Part(name, model, weight).placed(problems);
  }

  /** Everybody's comparison, from one for each of the {@code parts}. It has no threshold. */
  public static Comparison pooled(List<Population> parts, IntFunction<Comparison> ofPart) {
    Comparison first = ofPart.apply(0);
    double[][] sums = new double[first.size()][first.totals().get(0).length];
    for (int part = 0; part < parts.size(); part++) {
      List<double[]> totals = ofPart.apply(part).totals();
      for (int s = 0; s < sums.length; s++) {
        for (int o = 0; o < sums[s].length; o++) {
          sums[s][o] += parts.get(part).weight * totals.get(s)[o];
        }
      }
    }
    return new Comparison(first.valuation(), List.of(sums));
  }
}
