package org.limiar.internal.analysis.sensitivity;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.limiar.internal.analysis.Subject;
import org.limiar.internal.engine.ParameterSets;
import org.limiar.internal.engine.Work;
import org.limiar.internal.evaluate.Evaluator;
import org.limiar.internal.text.Problem;

/**
 * What an analysis found for everybody, and then for each subgroup that is listed.
 *
 * @param warnings those of the base case, then the analysis's own
 */
public record ByPopulation<R>(List<R> results, List<Problem> warnings) {
  public static <R> ByPopulation<R> of(
      Subject subject, List<R> results, List<Problem> warnings, Work work) {
    Set<Problem> all =
        new LinkedHashSet<>(Evaluator.of(subject.model()).warnings(ParameterSets.BASE, work));
    all.addAll(warnings);
    return new ByPopulation<>(List.copyOf(results), List.copyOf(all));
  }
}
