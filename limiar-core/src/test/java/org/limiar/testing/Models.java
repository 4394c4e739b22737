package org.limiar.testing;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.limiar.internal.analysis.run.BaseCase;
import org.limiar.internal.data.DataFiles;
import org.limiar.internal.engine.Work;
import org.limiar.internal.model.Definitions;
import org.limiar.internal.model.Model;
import org.limiar.internal.model.NamedFormula;
import org.limiar.internal.model.Variant;
import org.limiar.internal.modelfile.ModelReader;
import org.limiar.internal.text.Language;
import org.limiar.internal.text.Problem;
import org.limiar.internal.text.ProblemException;

/** Reads and runs models for tests. */
public final class Models {
  private Models() {}

  /** A model's text; {@code format: 1} is added at its end, so line numbers hold. */
  public static Model of(String yaml) {
    return ofBytes((yaml + "\nformat: 1\n").getBytes(StandardCharsets.UTF_8));
  }

  public static Model ofBytes(byte[] bytes) {
    return ModelReader.read("model.yaml", bytes, DataFiles.NONE);
  }

  /** The {@code model.yaml} of an example that reads no data files. */
  public static Model example(String name) {
    return ModelReader.read(Project.example(name + "/model.yaml"), DataFiles.NONE);
  }

  public static Model inScenario(Model model, String scenario) {
    return model.in(Variant.BASE.inScenario(scenario));
  }

  public static BaseCase run(Model model) {
    return BaseCase.of(model, Work.quiet());
  }

  public static BaseCase run(String yaml) {
    return run(of(yaml));
  }

  /** The errors of reading and running a model that must have some. */
  public static List<Problem> errors(String yaml) {
    return errors(() -> run(yaml));
  }

  public static List<Problem> errors(Runnable step) {
    try {
      step.run();
    } catch (ProblemException e) {
      // Every message must be writable in both languages.
      e.describe(Language.EN);
      e.describe(Language.PT);
      return e.problems();
    }
    throw new AssertionError("no error was raised");
  }

  /** Each error as {@code CODE@line}. */
  public static List<String> codes(String yaml) {
    return errors(yaml).stream().map(p -> p.code() + "@" + p.position().line()).toList();
  }

  /** The columns of a plain CSV file of another tool, by heading. */
  public static Map<String, List<String>> reference(String name) {
    try {
      List<String> lines = Files.readAllLines(Project.shared("reference/" + name));
      String[] headings = lines.get(0).replace("\"", "").split(",", -1);
      Map<String, List<String>> columns = new LinkedHashMap<>();
      for (String line : lines.subList(1, lines.size())) {
        String[] cells = line.replace("\"", "").split(",", -1);
        for (int i = 0; i < headings.length; i++) {
          columns.computeIfAbsent(headings[i], heading -> new ArrayList<>()).add(cells[i]);
        }
      }
      return columns;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The model with a parameter or formula fixed at a number. */
  public static Model with(Model model, String name, double value) {
    return model.with(new Definitions(List.of(NamedFormula.of(name, value))));
  }
}
