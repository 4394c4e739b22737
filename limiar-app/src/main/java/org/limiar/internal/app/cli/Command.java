package org.limiar.internal.app.cli;

import java.util.ArrayList;
import java.util.List;
import org.limiar.internal.format.Option;

/**
 * A word after {@code limiar}. Its help is the message {@code NAME.help}, and an option's is {@code
 * NAME.option.KEY}, or {@code cli.option.KEY} where several commands share it.
 */
abstract class Command {
  static final int DONE = 0;
  static final int WRONG_INPUT = 1;
  static final int WRONG_USAGE = 2;

  final String name;

  /** As help shows them: {@code MODEL}, or {@code [FOLDER]} if it may be left out. */
  final List<String> arguments;

  Command(String name, String... arguments) {
    this.name = name;
    this.arguments = List.of(arguments);
  }

  /** Besides {@code --lang} and {@code --help}; see also {@link Invocation#SHOWING}. */
  abstract List<Option> options();

  /** The exit code. Errors in the user's input are thrown. */
  abstract int run(Invocation call);

  @SafeVarargs
  static List<Option> joined(List<Option>... groups) {
    List<Option> all = new ArrayList<>();
    for (List<Option> group : groups) {
      all.addAll(group);
    }
    return all;
  }
}
