package org.limiar.internal.app.catalog;

import static org.limiar.internal.format.Type.Scalar.TEXT;
import static org.limiar.internal.format.Type.choice;

import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.limiar.internal.app.analysis.ModelFile;
import org.limiar.internal.format.Format;
import org.limiar.internal.format.Keys;
import org.limiar.internal.format.Type;
import org.limiar.internal.modelfile.ModelKeys;
import org.limiar.internal.structure.StructureKind;

/** The whole format of a model file: the keys of the core, of each kind and of each analysis. */
public final class ModelFormat {
  public static final Format FORMAT = assembled();

  private ModelFormat() {}

  private static Format assembled() {
    Map<String, Type> named = new HashMap<>();
    for (StructureKind kind : StructureKind.values()) {
      named.put(kind.key(), kind.implementation().format());
    }
    named.put(
        ModelKeys.ANALYSIS,
        new Type.Either(Stream.of(Analyses.values()).map(ModelFormat::entry).toList()));
    return new Format(ModelKeys.FILE, Map.copyOf(named));
  }

  private static Type entry(Analyses listed) {
    return Keys.of("analysis")
        .key("analysis", choice(listed.key()))
        .key("label", TEXT)
        .with(ModelFile.keys(listed.view().analysis()));
  }
}
