package org.limiar;

import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import org.limiar.internal.text.Language;
import org.limiar.internal.text.Problem;
import org.limiar.internal.text.ProblemException;

/** The model is wrong. The message gives each error with its file, line and hint, in English. */
public final class ModelException extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final ProblemException problems;

  private ModelException(ProblemException problems) {
    super(problems.getMessage());
    this.problems = problems;
  }

  static <T> T from(Supplier<T> step) {
    try {
      return step.get();
    } catch (ProblemException e) {
      throw new ModelException(e);
    }
  }

  /** The errors' stable codes, such as {@code M204}. */
  public List<String> codes() {
    return problems.problems().stream().map(Problem::code).toList();
  }

  /** The message in Portuguese for a Portuguese locale, and otherwise in English. */
  public String describe(Locale locale) {
    return problems.describe(Language.ofLocale(locale.getLanguage()));
  }
}
