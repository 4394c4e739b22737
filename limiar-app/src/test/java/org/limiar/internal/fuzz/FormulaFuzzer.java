package org.limiar.internal.fuzz;

import java.util.Set;
import org.limiar.internal.compile.Inputs;
import org.limiar.internal.formula.Formula;
import org.limiar.internal.model.Definitions;
import org.limiar.internal.read.Vocabulary;
import org.limiar.internal.text.DecodedText;
import org.limiar.internal.text.ProblemException;
import org.limiar.internal.text.Problems;
import org.limiar.internal.text.Source;

/** Parses any text as a formula and works it out. Run by {@code .ci/fuzz formula}. */
public final class FormulaFuzzer {
  private FormulaFuzzer() {}

  public static void fuzzerTestOneInput(byte[] bytes) {
    String text = DecodedText.of(bytes).text();
    try {
      Formula formula = Formula.parse(text, new Source("formula", text).at(1, 1));
      formula.pieces().forEach(formula::textOf);
      Problems problems = new Problems();
      new Vocabulary(Definitions.NONE, Set.of()).check(formula, false, problems);
      problems.throwIfErrors();
      double value = Inputs.value(Definitions.NONE, formula);
      if (!Double.isFinite(value)) {
        throw new AssertionError("a formula gave " + value + " without an error");
      }
    } catch (ProblemException e) {
      Wordings.ofAll(e.problems());
    }
  }
}
