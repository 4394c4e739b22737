package org.limiar.internal.cli;

import java.nio.file.Path;
import java.util.List;
import org.limiar.internal.audit.Audit;
import org.limiar.internal.catalog.FileAudit;
import org.limiar.internal.study.ModelFile;
import org.limiar.internal.study.Option;
import org.limiar.internal.text.Problem;
import org.limiar.internal.view.audit.AuditView;

/** Audits a model. A file that cannot be read gives its errors as findings. */
final class CheckCommand implements Command {
  @Override
  public String name() {
    return "check";
  }

  @Override
  public List<String> arguments() {
    return List.of("MODEL");
  }

  @Override
  public List<Option> options() {
    return Call.SHOWING;
  }

  @Override
  public int run(Call call) {
    Path file = call.path(0);
    Audit audit = FileAudit.of(() -> ModelFile.open(file), call.work());
    call.show(new AuditView(audit).output(file.toString()));
    return audit.open(Problem.Severity.ERROR) > 0 ? WRONG_INPUT : DONE;
  }
}
