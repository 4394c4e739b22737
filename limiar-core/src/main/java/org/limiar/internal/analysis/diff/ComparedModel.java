package org.limiar.internal.analysis.diff;

import java.util.Locale;
import java.util.Optional;
import org.limiar.internal.formula.Formula;
import org.limiar.internal.model.Definition;
import org.limiar.internal.model.KeyedTable;
import org.limiar.internal.model.Model;
import org.limiar.internal.model.NamedFormula;
import org.limiar.internal.model.Parameter;
import org.limiar.internal.model.Structure;
import org.limiar.internal.model.TimeFrame;
import org.limiar.internal.read.Field;
import org.limiar.internal.read.ReadContext;
import org.limiar.internal.text.Figure;
import org.limiar.internal.text.Language;
import org.limiar.internal.text.Position;
import org.limiar.internal.text.Problems;
import org.limiar.internal.text.Source;
import org.limiar.internal.yaml.YamlParser;

/** One of the two models, with its file as written. */
record ComparedModel(Model model, Field file) {
  static ComparedModel of(Model model) {
    Source source = model.origin().source();
    Problems ignored = new Problems();
    return new ComparedModel(
        model,
        new Field(
            new ReadContext(ignored), "", source.at(1, 0), YamlParser.parse(source, ignored)));
  }

  Field at(String... path) {
    Field field = file;
    for (String key : path) {
      field = field.get(key);
    }
    return field;
  }

  FlatValues leaves(String... path) {
    return FlatValues.of(at(path).value());
  }

  /** A section of the structure, with the horizon that it has after any scenario. */
  FlatValues structure(String section) {
    Structure structure = model.structure();
    TimeFrame time = structure.timeFrame().orElse(null);
    return time != null && time.section().equals(section)
        ? leaves(section).add(time.lengthKey(), Formula.of(time.length(), structure.position()))
        : leaves(section);
  }

  FlatValues leaves(Definition definition) {
    if (definition instanceof Parameter parameter) {
      return leaves(parameter);
    }
    if (definition instanceof NamedFormula plain) {
      return new FlatValues().add("", plain.formula());
    }
    return definition instanceof KeyedTable table ? leaves(table) : fromFile(definition);
  }

  private static FlatValues leaves(Parameter parameter) {
    FlatValues leaves = new FlatValues();
    if (parameter.value() != null) {
      leaves.add("", parameter.value());
    }
    if (parameter.range() instanceof Parameter.Limits limits) {
      leaves.add("range.low", limits.low()).add("range.high", limits.high());
    } else if (parameter.range() instanceof Parameter.Spread spread) {
      leaves.add("range", "±" + Figure.percent(spread.share()).in(Language.EN));
    }
    if (parameter.distribution() != null) {
      leaves.add("distribution", parameter.distribution().written());
    }
    Parameter.Notes notes = parameter.notes();
    return leaves
        .add("label", notes.label())
        .add("unit", notes.unit())
        .add("source", notes.source())
        .add("assumed", notes.assumed() ? "true" : "");
  }

  private static FlatValues leaves(KeyedTable table) {
    FlatValues leaves = new FlatValues();
    for (int row = 0; row < table.rowKeys().length; row++) {
      Formula value =
          table.formulas().isEmpty()
              ? Formula.of(table.values()[row], table.position())
              : table.formulas().get(row);
      leaves.add(Formula.of(table.rowKeys()[row], table.position()).text(), value);
    }
    return leaves
        .add("between", table.between().name().toLowerCase(Locale.ROOT))
        .add("outside", table.outside().name().toLowerCase(Locale.ROOT));
  }

  /** A table that does not show its rows is known by its entry and by its file's content. */
  private FlatValues fromFile(Definition table) {
    Field entry = entryAt(file, table.position()).orElse(file.get(table.name()));
    FlatValues leaves = FlatValues.of(entry.value());
    String name = entry.get("file").text().replaceAll(".*[/\\\\]", "");
    model.origin().dataFiles().stream()
        .filter(data -> !name.isEmpty() && data.name().endsWith(name))
        .map(data -> data.sha256().substring(0, 12))
        .reduce((a, b) -> a + " " + b)
        .ifPresent(hashes -> leaves.add("sha256", hashes));
    return leaves;
  }

  private static Optional<Field> entryAt(Field field, Position position) {
    if (field.position().equals(position)) {
      return Optional.of(field);
    }
    return field.isMapping()
        ? field.entries().stream().flatMap(entry -> entryAt(entry, position).stream()).findFirst()
        : Optional.empty();
  }
}
