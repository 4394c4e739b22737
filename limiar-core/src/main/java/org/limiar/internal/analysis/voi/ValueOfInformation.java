package org.limiar.internal.analysis.voi;

import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.limiar.internal.analysis.psa.AcceptabilityCurves;
import org.limiar.internal.analysis.psa.Sample;
import org.limiar.internal.analysis.psa.SampleSummary;
import org.limiar.internal.engine.Work;
import org.limiar.internal.text.Position;
import org.limiar.internal.text.code.PsaCodes;

/**
 * What it is worth to remove uncertainty before deciding: all of it, each parameter's, or a
 * group's.
 *
 * @param summary its decisions hold the EVPI at each threshold
 * @param people what a value is multiplied by for the population; empty if nobody was counted
 * @param parameters the most valuable at the first threshold first
 * @param columns ranked likewise; a parameter that subgroups or strategies draw differently has
 *     several
 * @param groups ranked likewise
 */
public record ValueOfInformation(
    SampleSummary summary,
    AcceptabilityCurves curves,
    VoiOptions options,
    OptionalDouble people,
    List<GroupValue> parameters,
    List<GroupValue> columns,
    List<GroupValue> groups) {
  private static final int FEWEST_DRAWS = 100;

  /** There is a sample for each of the summary's decisions. */
  static ValueOfInformation of(
      List<Sample> samples,
      SampleSummary summary,
      ParameterGroup.Candidates drawn,
      VoiOptions options,
      OptionalDouble people,
      Work work) {
    Sample sample = samples.get(0);
    List<ParameterGroup> parameters = drawn.parameters();
    List<ParameterGroup> columns = drawn.eachColumn();
    List<ParameterGroup> groups = options.groups().stream().map(drawn::named).toList();
    List<ParameterGroup> all =
        Stream.of(parameters, columns, groups).flatMap(List::stream).distinct().toList();
    for (ParameterGroup group : all) {
      int size = group.values().size();
      int needed = Math.max(FEWEST_DRAWS, size * PartialEvpi.DRAWS_PER_COLUMN);
      if (size > PartialEvpi.MOST_COLUMNS) {
        throw PsaCodes.GROUP_TOO_LARGE.exception(Position.NOWHERE, size, PartialEvpi.MOST_COLUMNS);
      }
      if (sample.draws() < needed) {
        throw PsaCodes.TOO_FEW_DRAWS.exception(
            Position.NOWHERE, group.name(), needed, sample.draws());
      }
    }
    List<List<PartialEvpi>> evpi =
        work.map(
            all.size(),
            i -> PartialEvpi.of(all.get(i).values(), samples, summary.decisions(), work));
    Function<List<ParameterGroup>, List<GroupValue>> ranked =
        some ->
            GroupValue.ranked(
                some.stream().map(group -> new GroupValue(group, evpi.get(all.indexOf(group)))), 0);
    return new ValueOfInformation(
        summary,
        AcceptabilityCurves.of(sample, summary),
        options,
        people,
        ranked.apply(parameters),
        ranked.apply(columns),
        ranked.apply(groups));
  }

  /** A value per person, for all who face the decision. */
  public OptionalDouble forPopulation(double value) {
    return people.stream().map(size -> size * value).findFirst();
  }

  /** Those who face the decision, so many a year, discounted from the start of each year. */
  static double people(double perYear, int years, double discount) {
    return perYear * IntStream.range(0, years).mapToDouble(t -> Math.pow(1 + discount, -t)).sum();
  }
}
