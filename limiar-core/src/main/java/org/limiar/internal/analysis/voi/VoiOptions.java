package org.limiar.internal.analysis.voi;

import static org.limiar.internal.format.Type.Scalar.FORMULA;
import static org.limiar.internal.format.Type.Scalar.NUMBER;
import static org.limiar.internal.format.Type.Scalar.TEXT;
import static org.limiar.internal.format.Type.listOf;
import static org.limiar.internal.format.Type.mapping;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.regex.Pattern;
import org.limiar.internal.format.Option;
import org.limiar.internal.read.Field;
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
          Option.named("group", "NAME=[A,B]", mapping(TEXT, listOf(FORMULA))),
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
}
