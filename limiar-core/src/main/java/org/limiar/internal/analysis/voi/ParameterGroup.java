package org.limiar.internal.analysis.voi;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.limiar.internal.analysis.psa.DrawnValues;
import org.limiar.internal.model.Model;
import org.limiar.internal.text.Message;

/**
 * One or more parameters whose values could be learnt together.
 *
 * @param members the names of its columns
 * @param values by column and draw
 */
public record ParameterGroup(
    String name, String label, List<String> members, List<double[]> values) {
  /** The values of a sample's parameters, by column and draw, from which groups are formed. */
  public record Candidates(List<DrawnValues.Column> columns, double[][] values) {
    /** Each parameter with all its columns. */
    List<ParameterGroup> parameters() {
      Map<String, List<Integer>> byParameter = new LinkedHashMap<>();
      for (int c = 0; c < columns.size(); c++) {
        byParameter.computeIfAbsent(columns.get(c).parameter(), name -> new ArrayList<>()).add(c);
      }
      List<ParameterGroup> groups = new ArrayList<>();
      for (List<Integer> own : byParameter.values()) {
        DrawnValues.Column first = columns.get(own.get(0));
        groups.add(
            group(own.size() == 1 ? first.name() : first.parameter(), first.label(), own)
                .informative());
      }
      return groups;
    }

    List<ParameterGroup> eachColumn() {
      return IntStream.range(0, columns.size())
          .mapToObj(c -> group(columns.get(c).name(), columns.get(c).label(), List.of(c)))
          .toList();
    }

    ParameterGroup named(VoiOptions.Group asked) {
      return group(
          asked.name(),
          asked.name(),
          asked.members().stream().flatMap(m -> find(m).stream()).distinct().toList());
    }

    private ParameterGroup group(String name, String label, List<Integer> chosen) {
      return new ParameterGroup(
          name,
          label,
          chosen.stream().map(c -> columns.get(c).name()).toList(),
          chosen.stream().map(c -> values[c]).toList());
    }

    /** A parameter's name stands for all its columns, in every strategy and subgroup. */
    private List<Integer> find(VoiOptions.Member member) {
      List<Integer> found =
          IntStream.range(0, columns.size())
              .filter(
                  c ->
                      member.name().equals(columns.get(c).name())
                          || member.name().equals(columns.get(c).parameter()))
              .boxed()
              .toList();
      if (found.isEmpty()) {
        List<String> names = columns.stream().map(DrawnValues.Column::name).toList();
        throw Model.unknown(
                Message.of("voi.drawn_parameter"), member.name(), names, member.position())
            .exception();
      }
      return found;
    }
  }

  /** A parameter's columns share their random numbers, so one of them usually tells the others. */
  private ParameterGroup informative() {
    List<double[]> kept = new ArrayList<>();
    for (double[] column : values) {
      if (kept.stream().noneMatch(known -> risesWith(column, known))) {
        kept.add(column);
      }
    }
    return new ParameterGroup(
        name, label, members, kept.stream().limit(PartialEvpi.MOST_COLUMNS).toList());
  }

  /** Whether {@code y} is a function of {@code x} that never falls. */
  private static boolean risesWith(double[] y, double[] x) {
    int[] order =
        IntStream.range(0, x.length)
            .boxed()
            .sorted(Comparator.comparingDouble(i -> x[i]))
            .mapToInt(i -> i)
            .toArray();
    return IntStream.range(1, order.length)
        .allMatch(
            i ->
                x[order[i]] == x[order[i - 1]]
                    ? y[order[i]] == y[order[i - 1]]
                    : y[order[i]] >= y[order[i - 1]]);
  }
}
