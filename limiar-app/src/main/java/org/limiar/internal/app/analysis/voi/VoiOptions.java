package org.limiar.internal.app.analysis.voi;

import static org.limiar.internal.format.Type.Scalar.FORMULAS;
import static org.limiar.internal.format.Type.Scalar.NUMBER;
import static org.limiar.internal.format.Type.Scalar.TEXT;
import static org.limiar.internal.format.Type.listOf;
import static org.limiar.internal.format.Type.mapping;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.limiar.internal.analysis.psa.Decision;
import org.limiar.internal.analysis.psa.DrawnValues;
import org.limiar.internal.analysis.psa.Sample;
import org.limiar.internal.analysis.voi.PartialEvpi;
import org.limiar.internal.analysis.voi.ValueOfInformation;
import org.limiar.internal.engine.Work;
import org.limiar.internal.format.Option;
import org.limiar.internal.model.Model;
import org.limiar.internal.read.Field;
import org.limiar.internal.text.Message;
import org.limiar.internal.text.Position;
import org.limiar.internal.text.code.PsaCodes;
import org.limiar.internal.text.code.YamlCodes;

/**
 * What value of information is told, whether its draws come from a model or from a table.
 *
 * @param perYear how many people face the decision each year
 */
public record VoiOptions(
    List<Group> groups, OptionalDouble perYear, int years, OptionalDouble discount) {
  public static final List<Option> ALL =
      List.of(
          Option.named("group", "NAME=[A,B]", mapping(TEXT, listOf(FORMULAS))),
          Option.value("population", "N", NUMBER),
          Option.value("years", "N", NUMBER),
          Option.value("discount", "RATE", NUMBER));

  private static final int MOST_YEARS = 1000;

  /** Parameters that one study would settle together. */
  record Group(String name, List<Member> members) {}

  /** A parameter's name, with where the user wrote it. */
  record Member(String name, Position position) {}

  public static VoiOptions read(Field options) {
    List<Group> groups = new ArrayList<>();
    for (Field group : options.get("group").entries()) {
      List<Member> members = new ArrayList<>();
      for (Field item : group.list()) {
        Pattern.compile("\\s*[,+]\\s*")
            .splitAsStream(item.name())
            .forEach(name -> members.add(new Member(name, item.valueAt())));
      }
      if (members.isEmpty()) {
        group.reject(YamlCodes.EMPTY, group.key());
      }
      groups.add(new Group(group.key(), members));
    }
    Field discount = options.get("discount");
    if (!(discount.number(0) >= 0 && discount.number(0) < 1)) {
      discount.reject(PsaCodes.BAD_DISCOUNT);
    }
    return new VoiOptions(
        groups,
        options.has("population")
            ? OptionalDouble.of(options.get("population").amount())
            : OptionalDouble.empty(),
        options.get("years").whole(1, MOST_YEARS, 1),
        discount.isPresent() ? OptionalDouble.of(discount.number(0)) : OptionalDouble.empty());
  }

  /** With a model's figures where the user gave none. */
  VoiOptions orElse(OptionalDouble modelsPerYear, double modelsDiscount) {
    return new VoiOptions(
        groups,
        perYear.isPresent() ? perYear : modelsPerYear,
        years,
        OptionalDouble.of(discount.orElse(modelsDiscount)));
  }

  /** What a value per person is multiplied by; empty if nobody was counted. */
  OptionalDouble people(Position file) {
    if (years > 1 && (perYear.isEmpty() || discount.isEmpty())) {
      throw PsaCodes.NEEDS_POPULATION.exception(
          file, perYear.isEmpty() ? "--population" : "--discount");
    }
    return perYear.stream()
        .map(size -> ValueOfInformation.people(size, years, discount.orElse(0)))
        .findFirst();
  }

  ValueOfInformation value(
      List<Sample> samples,
      List<Decision> decisions,
      List<DrawnValues.Column> columns,
      double[][] values,
      Work work) {
    Map<String, List<Integer>> byParameter = new LinkedHashMap<>();
    for (int c = 0; c < columns.size(); c++) {
      byParameter.computeIfAbsent(columns.get(c).parameter(), name -> new ArrayList<>()).add(c);
    }
    List<ValueOfInformation.Subject> singles = new ArrayList<>();
    for (List<Integer> own : byParameter.values()) {
      DrawnValues.Column first = columns.get(own.get(0));
      singles.add(
          new ValueOfInformation.Subject(
              own.size() == 1 ? first.name() : first.parameter(),
              first.label(),
              own.stream().map(c -> columns.get(c).name()).toList(),
              informative(own.stream().map(c -> values[c]).toList())));
    }
    List<ValueOfInformation.Subject> each = new ArrayList<>();
    for (int c = 0; c < columns.size(); c++) {
      DrawnValues.Column column = columns.get(c);
      each.add(
          new ValueOfInformation.Subject(
              column.name(), column.label(), List.of(column.name()), List.of(values[c])));
    }
    List<ValueOfInformation.Subject> together = new ArrayList<>();
    for (Group group : groups) {
      List<Integer> chosen =
          group.members.stream()
              .flatMap(member -> find(member, columns).stream())
              .distinct()
              .toList();
      together.add(
          new ValueOfInformation.Subject(
              group.name,
              group.name,
              chosen.stream().map(c -> columns.get(c).name()).toList(),
              chosen.stream().map(c -> values[c]).toList()));
    }
    return ValueOfInformation.of(samples, decisions, singles, each, together, work);
  }

  /** A parameter's columns share their random numbers, so one of them usually tells the others. */
  private static List<double[]> informative(List<double[]> columns) {
    List<double[]> kept = new ArrayList<>();
    for (double[] column : columns) {
      if (kept.stream().noneMatch(known -> risesWith(column, known))) {
        kept.add(column);
      }
    }
    return kept.stream().limit(PartialEvpi.MOST_COLUMNS).toList();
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

  /** A parameter's name stands for all its columns, in every strategy and subgroup. */
  private static List<Integer> find(Member member, List<DrawnValues.Column> columns) {
    List<Integer> found =
        IntStream.range(0, columns.size())
            .filter(
                c ->
                    member.name.equals(columns.get(c).name())
                        || member.name.equals(columns.get(c).parameter()))
            .boxed()
            .toList();
    if (found.isEmpty()) {
      List<String> names = columns.stream().map(DrawnValues.Column::name).toList();
      throw Model.unknown(Message.of("voi.drawn_parameter"), member.name, names, member.position)
          .exception();
    }
    return found;
  }
}
