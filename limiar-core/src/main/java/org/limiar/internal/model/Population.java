package org.limiar.internal.model;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.limiar.internal.text.Message;
import org.limiar.internal.text.Problem;
import org.limiar.internal.text.ProblemException;

/**
 * Those whom a result is about: everybody, or one subgroup.
 *
 * @param name of the subgroup; empty for everybody
 * @param weight by which its results count in everybody's
 */
public record Population(String name, String label, Model model, double weight) {
  /** Past this many subgroups only the pooled results are given. */
  static final int MOST_LISTED = 100;

  public static Population everybody(Model model) {
    return new Population("", "", model, 1);
  }

  /** Everybody, then each subgroup. */
  public static List<Population> listed(Model model) {
    List<Population> all = new ArrayList<>(List.of(everybody(model)));
    if (hasListedParts(model)) {
      all.addAll(model.parts());
    }
    return all;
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
    try {
      return step.get();
    } catch (ProblemException e) {
      throw new ProblemException(inContext(e.problems()));
    }
  }

  /** The problems, each saying in which subgroup it arose. */
  public List<Problem> inContext(List<Problem> problems) {
    return isEverybody()
        ? problems
        : problems.stream().map(p -> p.within(Message.of("text.in_subgroup", name))).toList();
  }
}
