package org.limiar.internal.analysis.voi;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.limiar.internal.analysis.psa.Decision;
import org.limiar.internal.analysis.psa.Sample;
import org.limiar.internal.engine.Work;
import org.limiar.internal.text.Position;
import org.limiar.internal.text.code.PsaCodes;

/**
 * What it is worth to remove uncertainty before deciding: all of it, each parameter's, or a
 * group's.
 *
 * @param decisions by threshold; they hold the EVPI
 * @param parameters the most valuable at the first threshold first
 * @param columns ranked likewise; a parameter that subgroups or strategies draw differently has
 *     several
 * @param groups ranked likewise
 */
public record ValueOfInformation(
    int draws,
    List<Decision> decisions,
    List<Valued> parameters,
    List<Valued> columns,
    List<Valued> groups) {
  public static final int FEWEST_DRAWS = 100;

  /**
   * Something that could be learnt.
   *
   * @param members the names of its parameters
   * @param values by parameter and draw
   */
  public record Subject(String name, String label, List<String> members, List<double[]> values) {}

  /** A subject's partial EVPI at each threshold. */
  public record Valued(String name, String label, List<String> members, List<PartialEvpi> evpi) {}

  /** There is a sample for each decision. */
  public static ValueOfInformation of(
      List<Sample> samples,
      List<Decision> decisions,
      List<Subject> parameters,
      List<Subject> columns,
      List<Subject> groups,
      Work work) {
    Sample sample = samples.get(0);
    List<Subject> all =
        Stream.of(parameters, columns, groups).flatMap(List::stream).distinct().toList();
    for (Subject subject : all) {
      int size = subject.values.size();
      int needed = Math.max(FEWEST_DRAWS, size * PartialEvpi.DRAWS_PER_COLUMN);
      if (size > PartialEvpi.MOST_COLUMNS) {
        throw PsaCodes.GROUP_TOO_LARGE.exception(Position.NOWHERE, size, PartialEvpi.MOST_COLUMNS);
      }
      if (sample.draws() < needed) {
        throw PsaCodes.TOO_FEW_DRAWS.exception(
            Position.NOWHERE, subject.name, needed, sample.draws());
      }
    }
    List<Valued> valued =
        work.map(
            all.size(),
            index -> {
              Subject subject = all.get(index);
              return new Valued(
                  subject.name,
                  subject.label,
                  subject.members,
                  PartialEvpi.of(subject.values, samples, decisions, work));
            });
    return new ValueOfInformation(
        sample.draws(),
        decisions,
        ranked(parameters, all, valued),
        ranked(columns, all, valued),
        ranked(groups, all, valued));
  }

  /** Those who face the decision, so many a year, discounted from the start of each year. */
  public static double people(double perYear, int years, double discount) {
    return perYear * IntStream.range(0, years).mapToDouble(t -> Math.pow(1 + discount, -t)).sum();
  }

  private static List<Valued> ranked(
      List<Subject> subjects, List<Subject> all, List<Valued> valued) {
    return subjects.stream()
        .map(subject -> valued.get(all.indexOf(subject)))
        .sorted(Comparator.comparingDouble(s -> -s.evpi.get(0).value()))
        .toList();
  }
}
