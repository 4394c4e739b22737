package org.limiar.internal.app.web;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import org.limiar.internal.analysis.Subject;
import org.limiar.internal.app.analysis.ModelFile;
import org.limiar.internal.app.catalog.Examples;
import org.limiar.internal.app.render.JsonWriter;
import org.limiar.internal.app.web.edit.Edit;
import org.limiar.internal.app.web.edit.ModelEditor;
import org.limiar.internal.app.web.edit.YamlValues;
import org.limiar.internal.data.DataFiles;
import org.limiar.internal.engine.Work;
import org.limiar.internal.model.Model;
import org.limiar.internal.modelfile.ModelReader;
import org.limiar.internal.text.DecodedText;
import org.limiar.internal.text.Language;
import org.limiar.internal.text.Position;
import org.limiar.internal.text.Source;
import org.limiar.internal.yaml.Yaml;

/**
 * Edits and runs an example many times, as a slider does, so that the JVM compiles that code. It
 * pauses while a real job runs.
 */
final class WarmUp {
  private static final int ROUNDS = 150;

  private static final long PAUSE_NANOSECONDS = 50_000_000;

  private WarmUp() {}

  static void run(BooleanSupplier busy) {
    byte[] starter = Examples.files("starter", Position.NOWHERE).get(Examples.MODEL);
    Source source = new Source("", DecodedText.of(Objects.requireNonNull(starter)).text());
    for (int round = 0; round < ROUNDS; round++) {
      if (busy.getAsBoolean()) {
        LockSupport.parkNanos(PAUSE_NANOSECONDS);
        continue;
      }
      Yaml size = YamlValues.text(Integer.toString(round + 1));
      Edit edit = new Edit(Edit.Operation.SET, List.of("population"), size);
      String text = ModelEditor.apply(source, List.of(edit));
      JsonWriter.compact(Outline.of(new Source("", text)));
      Model model = ModelReader.read("", text.getBytes(StandardCharsets.UTF_8), DataFiles.NONE);
      Subject subject = new ModelFile(model, DataFiles.NONE).subject(Yaml.Mapping.EMPTY);
      Preview.View view = Preview.View.values()[round % Preview.View.values().length];
      JsonWriter.compact(
          Preview.of(subject, new Work(1, (done, total) -> {}), Language.EN).json(view));
    }
  }
}
