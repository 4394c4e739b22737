package org.limiar.internal.fuzz;

import java.util.Arrays;
import org.limiar.internal.analysis.run.BaseCase;
import org.limiar.internal.audit.Audit;
import org.limiar.internal.data.DataFiles;
import org.limiar.internal.engine.Work;
import org.limiar.internal.finding.Finding;
import org.limiar.internal.model.Definitions;
import org.limiar.internal.model.Model;
import org.limiar.internal.model.Variant;
import org.limiar.internal.modelfile.ModelReader;
import org.limiar.internal.structure.markov.Markov;
import org.limiar.internal.text.ProblemException;

/** Reads any bytes as a model, then runs and audits it if small. Run by {@code .ci/fuzz model}. */
public final class ModelFuzzer {
  private static final int MOST_CYCLES = 200;
  private static final int PATIENTS = 20;

  private ModelFuzzer() {}

  public static void fuzzerTestOneInput(byte[] bytes) {
    try {
      Model model = ModelReader.read("model.yaml", bytes, DataFiles.NONE);
      Wordings.ofAll(model.origin().warnings());
      if (Markov.of(model).stream().allMatch(markov -> markov.cycles() <= MOST_CYCLES)) {
        run(withFewPatients(model));
      }
    } catch (ProblemException e) {
      Wordings.ofAll(e.problems());
    }
  }

  private static Model withFewPatients(Model model) {
    return Markov.of(model).filter(markov -> markov.patients().number() > PATIENTS).isPresent()
        ? model.in(new Variant("", "", Definitions.NONE, "", PATIENTS, null))
        : model;
  }

  private static void run(Model model) {
    BaseCase base = BaseCase.of(model, Work.quiet());
    for (int strategy = 0; strategy < model.strategies().size(); strategy++) {
      if (!Arrays.stream(base.totals(strategy)).allMatch(Double::isFinite)) {
        throw new AssertionError("a total is not finite, and no error says so");
      }
    }
    Audit audit = Audit.quick(base, Work.quiet());
    Wordings.ofAll(audit.findings().stream().map(Finding::problem).toList());
  }
}
