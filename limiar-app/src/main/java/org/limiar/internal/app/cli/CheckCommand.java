package org.limiar.internal.app.cli;

import java.nio.file.Path;
import java.util.List;
import org.limiar.internal.app.analysis.ModelFile;
import org.limiar.internal.app.analysis.check.AuditView;
import org.limiar.internal.app.catalog.Analyses;
import org.limiar.internal.audit.Audit;
import org.limiar.internal.format.Option;
import org.limiar.internal.text.Problem;

/** Audits a model. A file that cannot be read gives its errors as findings. */
final class CheckCommand extends Command {
  CheckCommand() {
    super("check", "MODEL");
  }

  @Override
  List<Option> options() {
    return Invocation.SHOWING;
  }

  @Override
  int run(Invocation call) {
    Path file = call.path(0);
    Audit audit = Analyses.audit(() -> ModelFile.open(file), call.work());
    call.show(new AuditView(audit).output(file.toString()));
    return audit.open(Problem.Severity.ERROR) > 0 ? WRONG_INPUT : DONE;
  }
}
