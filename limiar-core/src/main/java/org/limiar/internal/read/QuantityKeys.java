package org.limiar.internal.read;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import org.limiar.internal.format.Keys;
import org.limiar.internal.format.Type;
import org.limiar.internal.model.Period;
import org.limiar.internal.model.Quantity;
import org.limiar.internal.model.QuantityKind;
import org.limiar.internal.text.code.ModelCodes;
import org.limiar.internal.yaml.Yaml;

/** Reads {@code kind} and {@code per}. */
final class QuantityKeys {
  private static final Type.Choice KINDS = Type.choice(QuantityKind.values());

  /** For a table from a file, which may have both a divisor and a period. */
  static final Keys OF_FILE = Keys.of("table").key("per", Type.listOf(Type.Scalar.TEXT));

  /** Ends in a word, as {@code 1 year} does and {@code 1e5} does not. */
  private static final Pattern PERIOD = Pattern.compile("(?s).*\\p{L}{2}");

  private static final Period YEAR = new Period(1, Period.Unit.YEAR);

  private QuantityKeys() {}

  /** With the help of a {@code parameter} or of a {@code table}. */
  static Keys of(String holder) {
    return Keys.of(holder).key("kind", KINDS).key("per", Type.Scalar.TEXT);
  }

  static Quantity read(Field entry) {
    return read(entry, entry.get("per"));
  }

  private static Quantity read(Field entry, Field period) {
    String word = entry.get("kind").oneOf(KINDS.words()).toUpperCase(Locale.ROOT);
    QuantityKind kind = word.isEmpty() ? null : QuantityKind.valueOf(word);
    Period per = period.isPresent() ? period.period() : null;
    if (kind != null && per != null && !kind.canHavePeriod()) {
      entry.get("per").rejectKey(ModelCodes.KIND_WITHOUT_PERIOD, entry.key(), kind.word());
    }
    return new Quantity(kind, per, kind != null);
  }

  /** For a table from a file. A life table says what it holds with {@code as}. */
  static Quantity ofFile(Field entry) {
    Quantity written = read(entry, period(entry).orElse(entry.without("per").get("per")));
    String use = entry.get("as").value() instanceof Yaml.Scalar as ? as.text() : "";
    Quantity implied =
        switch (use.toLowerCase(Locale.ROOT)) {
          case "death_probability" -> new Quantity(QuantityKind.PROBABILITY, YEAR, false);
          case "death_rate" -> new Quantity(QuantityKind.RATE, YEAR, false);
          case "life_expectancy" -> new Quantity(QuantityKind.DURATION, null, false);
          default -> Quantity.UNKNOWN;
        };
    Quantity both = written.orElse(implied);
    if (implied.isKnown() && (both.kind() != implied.kind() || years(both) != years(implied))) {
      entry.get("as").reject(ModelCodes.KIND_AGAINST_USE, entry.key(), use, implied);
    }
    return both;
  }

  /** The entry as the reader of its file takes it. There a number under {@code per} divides. */
  static Field forFile(Field entry) {
    Field rest = entry.without("kind");
    if (period(entry).isEmpty() || !(rest.value() instanceof Yaml.Mapping mapping)) {
      return rest;
    }
    Yaml divisor = entry.get("per").isList() ? entry.get("per").list().get(0).value() : null;
    List<Yaml.Entry> entries = new ArrayList<>();
    for (Yaml.Entry one : mapping.entries()) {
      if (!one.key().equals("per")) {
        entries.add(one);
      } else if (divisor != null) {
        entries.add(new Yaml.Entry(one.key(), one.position(), divisor));
      }
    }
    return rest.withValue(new Yaml.Mapping(entries, mapping.position()));
  }

  /** From {@code per: 1 year} or {@code per: [1000, 1 year]}. */
  private static Optional<Field> period(Field entry) {
    Field per = entry.get("per");
    Field last = per.isList() && per.list().size() == 2 ? per.list().get(1) : per;
    return last.value() instanceof Yaml.Scalar text && PERIOD.matcher(text.text().strip()).matches()
        ? Optional.of(last)
        : Optional.empty();
  }

  private static double years(Quantity quantity) {
    return quantity.per() == null ? 0 : quantity.per().years();
  }
}
