package org.limiar.internal.app.catalog;

import java.util.function.Supplier;
import org.limiar.internal.app.analysis.ModelFile;
import org.limiar.internal.audit.Audit;
import org.limiar.internal.engine.Work;
import org.limiar.internal.text.ProblemException;

/** The audit of a file as users meet it: whatever stops it from being read is a finding too. */
public final class FileAudit {
  private FileAudit() {}

  /** {@code open} reads the model, and may throw its errors. */
  public static Audit of(Supplier<ModelFile> open, Work work) {
    ModelFile file;
    try {
      file = open.get();
    } catch (ProblemException e) {
      return Audit.EMPTY.with(e.problems());
    }
    Audit audit = Audit.of(file.model(), work);
    try {
      Analyses.checked(file);
      return audit;
    } catch (ProblemException e) {
      return audit.with(e.problems());
    }
  }
}
