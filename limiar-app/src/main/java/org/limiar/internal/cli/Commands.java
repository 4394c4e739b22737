package org.limiar.internal.cli;

import java.util.ArrayList;
import java.util.List;
import org.limiar.internal.catalog.Kinds;
import org.limiar.internal.study.AnalysisKind;
import org.limiar.internal.view.chain.ChainKind;

/** Every command, in the order of the help. */
final class Commands {
  private Commands() {}

  static List<Command> all() {
    List<Command> all = new ArrayList<>();
    all.add(new ServeCommand());
    all.add(new NewCommand());
    for (AnalysisKind kind : Kinds.ALL) {
      AnalysisCommand command = new AnalysisCommand(kind);
      all.add(kind instanceof ChainKind ? new ChainCommand(command) : VoiCommand.orPlain(command));
    }
    all.addAll(List.of(new CheckCommand(), new ExplainCommand(), new DiffCommand()));
    all.add(new ExportCommand());
    all.add(new ReportCommand());
    all.add(new IcerCommand());
    all.add(new TableCommand());
    all.add(new CompletionCommand());
    return all;
  }
}
