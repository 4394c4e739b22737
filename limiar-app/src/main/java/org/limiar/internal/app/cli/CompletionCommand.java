package org.limiar.internal.app.cli;

import java.util.List;
import org.limiar.internal.format.Option;
import picocli.AutoComplete;

/** Prints the script that makes bash and zsh complete commands and flags. */
final class CompletionCommand implements Command {
  @Override
  public String name() {
    return "completion";
  }

  @Override
  public List<String> arguments() {
    return List.of();
  }

  @Override
  public List<Option> options() {
    return List.of();
  }

  @Override
  public int run(Invocation call) {
    call.out().print(AutoComplete.bash("limiar", new Usage(call.language()).root(Commands.all())));
    return DONE;
  }
}
