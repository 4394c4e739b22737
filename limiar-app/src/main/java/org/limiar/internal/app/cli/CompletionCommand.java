package org.limiar.internal.app.cli;

import java.util.List;
import org.limiar.internal.format.Option;
import picocli.AutoComplete;

/** Prints the script that makes bash and zsh complete commands and flags. */
final class CompletionCommand extends Command {
  CompletionCommand() {
    super("completion");
  }

  @Override
  List<Option> options() {
    return List.of();
  }

  @Override
  int run(Invocation call) {
    call.out().print(AutoComplete.bash("limiar", new Usage(call.language()).root(Main.commands())));
    return DONE;
  }
}
