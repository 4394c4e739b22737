package org.limiar.internal.read;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.limiar.internal.formula.Formula;
import org.limiar.internal.model.Definition;
import org.limiar.internal.model.Definitions;
import org.limiar.internal.model.NamedFormula;
import org.limiar.internal.model.Structure;
import org.limiar.internal.structure.markov.Markov;
import org.limiar.internal.structure.markov.MarkovReader;
import org.limiar.internal.structure.transmission.Transmission;
import org.limiar.internal.structure.transmission.read.TimeReader;
import org.limiar.internal.structure.transmission.read.TransmissionReader;
import org.limiar.internal.structure.tree.Tree;
import org.limiar.internal.yaml.Yaml;

/**
 * The {@code set} of a scenario or a command. Since it holds for every strategy and subgroup, it
 * may also change how long the model runs.
 */
final class ScenarioSetReader {
  private ScenarioSetReader() {}

  static Definitions read(
      Field set, DefinitionReader reader, Definitions base, Structure structure) {
    Field length = set.get(structure.lengthKey());
    boolean isLength = length.isPresent() && !length.key().isEmpty() && !base.has(length.key());
    if (!isLength || !(set.value() instanceof Yaml.Mapping all)) {
      return reader.set(set, base);
    }
    Yaml others =
        new Yaml.Mapping(
            all.entries().stream().filter(entry -> !entry.key().equals(length.key())).toList(),
            all.position());
    Definitions rest =
        reader.set(new Field(set.reading(), set.key(), set.position(), others), base);
    List<Definition> given = new ArrayList<>(rest.all());
    given.add(
        new NamedFormula(
            length.key(),
            length.position(),
            Formula.of(length(length, structure), length.valueAt())));
    return rest.holding(given);
  }

  private static double length(Field length, Structure structure) {
    if (structure instanceof Transmission epidemic) {
      Transmission longer =
          epidemic.lasting(TimeReader.length(length, epidemic.unit(), epidemic.horizon()));
      TransmissionReader.checkSize(longer, length, length);
      return longer.horizon();
    }
    Markov markov =
        structure instanceof Tree tree ? Objects.requireNonNull(tree.markov()) : (Markov) structure;
    return MarkovReader.lasting(markov, length).cycles();
  }
}
