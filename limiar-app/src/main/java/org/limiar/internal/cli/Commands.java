package org.limiar.internal.cli;

import java.util.ArrayList;
import java.util.List;
import org.limiar.internal.catalog.Kinds;

/** Every command, in the order of the help. */
final class Commands {
  private Commands() {}

  static List<Command> all() {
    List<Command> all = new ArrayList<>();
    all.add(new NewCommand());
    Kinds.ALL.forEach(kind -> all.add(new AnalysisCommand(kind)));
    all.add(new IcerCommand());
    all.add(new TableCommand());
    return all;
  }
}
