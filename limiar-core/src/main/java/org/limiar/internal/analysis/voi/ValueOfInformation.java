package org.limiar.internal.analysis.voi;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.Stream;
import org.limiar.internal.analysis.psa.AcceptabilityCurves;
import org.limiar.internal.analysis.psa.Decision;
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
 * @param parameters the most valuable at the first threshold first
 * @param columns ranked likewise; a parameter that subgroups or strategies draw differently has
 *     several
 * @param groups ranked likewise
 */
public record ValueOfInformation(
    SampleSummary summary,
    AcceptabilityCurves curves,
    VoiOptions options,
    List<GroupValue> parameters,
    List<GroupValue> columns,
    List<GroupValue> groups) {
  private static final int FEWEST_DRAWS = 100;

  /** There is a sample for each of the summary's decisions. */
  static ValueOfInformation of(
      List<Sample> samples,
      SampleSummary summary,
      ParameterDraws drawn,
      VoiOptions options,
      Work work) {
    Sample sample = samples.get(0);
    List<ParameterGroup> parameters = drawn.parameters();
    List<ParameterGroup> columns = drawn.eachColumn();
    List<ParameterGroup> groups = new ArrayList<>();
    options.groups().forEach((name, members) -> groups.add(drawn.named(name, members)));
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
    List<Decision> decisions = summary.decisions();
    List<List<PartialEvpi>> evpi =
        work.map(all.size(), i -> PartialEvpi.of(all.get(i).values(), samples, decisions, work));
    Function<ParameterGroup, GroupValue> valued =
        group -> new GroupValue(group, evpi.get(all.indexOf(group)));
    return new ValueOfInformation(
        summary,
        AcceptabilityCurves.of(sample, summary),
        options,
        GroupValue.ranked(parameters.stream().map(valued), 0),
        GroupValue.ranked(columns.stream().map(valued), 0),
        GroupValue.ranked(groups.stream().map(valued), 0));
  }

  /** A value per person, for all who face the decision. */
  public OptionalDouble forPopulation(double value) {
    return options.people().stream().map(size -> size * value).findFirst();
  }
}
