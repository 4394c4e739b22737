package org.limiar.internal.modelfile;

import java.util.ArrayList;
import java.util.List;
import org.limiar.internal.formula.Formula;
import org.limiar.internal.model.Definition;
import org.limiar.internal.model.Definitions;
import org.limiar.internal.model.NamedFormula;
import org.limiar.internal.model.Structure;
import org.limiar.internal.model.TimeFrame;
import org.limiar.internal.read.DefinitionReader;
import org.limiar.internal.read.Field;
import org.limiar.internal.structure.StructureKind;
import org.limiar.internal.yaml.Yaml;

/**
 * The {@code set} of a scenario or a command. Since it holds for every strategy and subgroup, it
 * may also change how long the model runs.
 */
final class ScenarioSetReader {
  private ScenarioSetReader() {}

  static Definitions read(
      Field set, DefinitionReader reader, Definitions base, Structure structure) {
    Field length = set.get(structure.timeFrame().map(TimeFrame::lengthKey).orElse(""));
    boolean isLength = length.isPresent() && !length.key().isEmpty() && !base.has(length.key());
    if (!isLength || !(set.value() instanceof Yaml.Mapping all)) {
      return reader.set(set, base);
    }
    Yaml others =
        new Yaml.Mapping(
            all.entries().stream().filter(entry -> !entry.key().equals(length.key())).toList(),
            all.position());
    Definitions rest = reader.set(set.holding(others), base);
    List<Definition> given = new ArrayList<>(rest.all());
    double value = StructureKind.of(structure).implementation().readLength(structure, length);
    given.add(
        new NamedFormula(length.key(), length.position(), Formula.of(value, length.valueAt())));
    return rest.holding(given);
  }
}
