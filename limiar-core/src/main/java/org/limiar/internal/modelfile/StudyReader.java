package org.limiar.internal.modelfile;

import static org.limiar.internal.format.Type.Scalar.NUMBER;
import static org.limiar.internal.format.Type.Scalar.TEXT;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.limiar.internal.format.Keys;
import org.limiar.internal.model.AnalysisEntry;
import org.limiar.internal.model.Definitions;
import org.limiar.internal.model.Outcome;
import org.limiar.internal.model.Scenario;
import org.limiar.internal.model.Structure;
import org.limiar.internal.model.Study;
import org.limiar.internal.model.Subgroup;
import org.limiar.internal.read.DefinitionReader;
import org.limiar.internal.read.Field;
import org.limiar.internal.read.OutcomeReader;
import org.limiar.internal.read.PlacesReader;
import org.limiar.internal.text.code.ModelCodes;
import org.limiar.internal.yaml.Yaml;

/** Reads scenarios, subgroups, perspectives and analyses. */
final class StudyReader {
  static final Keys SCENARIO =
      Keys.of("scenario").key("set", DefinitionReader.SET).key("label", TEXT);
  static final Keys SUBGROUP = Keys.of("subgroup").with(SCENARIO).required("weight", NUMBER);

  private final DefinitionReader reader;
  private final Definitions base;

  private final Structure structure;

  StudyReader(DefinitionReader reader, Definitions base, Structure structure) {
    this.structure = structure;
    this.reader = reader;
    this.base = base;
  }

  Study read(Field file, List<Outcome> outcomes, PlacesReader.Read places) {
    return new Study(
        file.get("scenarios").entries().stream().map(this::scenario).toList(),
        file.has(PlacesReader.KEY) ? places.subgroups() : subgroups(file.get("subgroups")),
        OutcomeReader.perspectives(file.get("perspectives"), outcomes),
        file.get("analyses").entries().stream().map(StudyReader::analysis).toList(),
        places.table());
  }

  private Scenario scenario(Field entry) {
    entry.allow(SCENARIO);
    return new Scenario(
        entry.key(),
        entry.label(),
        ScenarioSetReader.read(entry.get("set"), reader, base, structure));
  }

  private List<Subgroup> subgroups(Field subgroups) {
    List<Subgroup> all = subgroups.entries().stream().map(this::subgroup).toList();
    if (!all.isEmpty() && all.stream().allMatch(subgroup -> subgroup.weight() == 0)) {
      subgroups.rejectKey(ModelCodes.NO_WEIGHTS);
    }
    return all;
  }

  private Subgroup subgroup(Field entry) {
    entry.allow(SUBGROUP);
    Field given = entry.need("weight");
    double weight = given.isPresent() ? given.amount() : 1;
    Definitions set = reader.set(entry.get("set"), base);
    return new Subgroup(entry.key(), entry.position(), entry.label(), weight, set);
  }

  /** The entry's name is also its kind, unless {@code analysis} gives one. */
  private static AnalysisEntry analysis(Field entry) {
    List<Yaml.Entry> options = new ArrayList<>();
    for (Field option : entry.entries()) {
      if (!option.key().equals("analysis") && !option.key().equals("label")) {
        options.add(
            new Yaml.Entry(
                option.key(), option.position(), Objects.requireNonNull(option.value())));
      }
    }
    return new AnalysisEntry(
        entry.key(),
        entry.position(),
        entry.get("label").text(),
        entry.has("analysis") ? entry.get("analysis").name() : entry.key(),
        new Yaml.Mapping(List.copyOf(options), entry.position()));
  }
}
