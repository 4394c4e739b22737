package org.limiar.internal.app.cli;

import java.util.ArrayList;
import java.util.List;
import org.limiar.internal.app.catalog.Analyses;

/** Every command, in the order of the help. */
final class Commands {
  private Commands() {}

  static List<Command> all() {
    List<Command> all = new ArrayList<>();
    all.add(new ServeCommand());
    all.add(new NewCommand());
    for (Analyses kind : Analyses.values()) {
      all.add(of(kind));
    }
    all.addAll(List.of(new CheckCommand(), new ExplainCommand(), new DiffCommand()));
    all.add(new ExportCommand());
    all.add(new ReportCommand());
    all.add(new IcerCommand());
    all.add(new TableCommand());
    all.add(new CompletionCommand());
    return all;
  }

  private static Command of(Analyses kind) {
    AnalysisCommand command = new AnalysisCommand(kind);
    return switch (kind) {
      case CHAIN -> new ModelOrTableCommand(command, new ChainOfTable());
      case VOI -> new ModelOrTableCommand(command, new VoiOfTable());
      default -> command;
    };
  }
}
