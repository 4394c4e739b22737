package org.limiar.internal.structure;

import java.util.List;
import org.limiar.internal.model.Definitions;
import org.limiar.internal.model.Structure;
import org.limiar.internal.read.Field;
import org.limiar.internal.read.TableFiles;
import org.limiar.internal.structure.markov.Markov;
import org.limiar.internal.structure.markov.MarkovReader;
import org.limiar.internal.structure.totals.Totals;
import org.limiar.internal.structure.transmission.read.TransmissionReader;
import org.limiar.internal.structure.tree.TreeReader;
import org.limiar.internal.text.Position;
import org.limiar.internal.text.code.ModelCodes;

/** Reads whichever structure a file has. */
public final class StructureReader {
  public static final List<String> KEYS = List.of("markov", "tree", "transmission", "totals");

  private StructureReader() {}

  public static Structure read(Field file, Definitions definitions, TableFiles files) {
    boolean tree =
        file.has("tree") || file.get("strategies").entries().stream().anyMatch(s -> s.has("tree"));
    List<Field> others =
        KEYS.stream()
            .filter(key -> !tree || !(key.equals("tree") || key.equals("markov")))
            .map(file::get)
            .filter(Field::isPresent)
            .toList();
    int count = others.size() + (tree ? 1 : 0);
    if (count != 1) {
      Position at = count == 0 ? file.position() : others.get(others.size() - 1).position();
      file.reading()
          .problems()
          .add(ModelCodes.NOT_ONE_STRUCTURE.error(at, String.join(", ", KEYS)));
    }
    if (file.has("transmission")) {
      return new TransmissionReader(file.get("transmission")).read(definitions);
    }
    Markov markov = file.has("markov") ? MarkovReader.read(file.get("markov"), files) : null;
    if (tree) {
      return new TreeReader(markov).read(file);
    }
    return markov != null
        ? markov
        : new Totals(file.get("totals").position(), file.get("totals").payments());
  }
}
