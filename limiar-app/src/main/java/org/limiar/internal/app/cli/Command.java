package org.limiar.internal.app.cli;

import java.util.ArrayList;
import java.util.List;
import org.limiar.internal.format.Option;

/**
 * A word after {@code limiar}. Its help is the message {@code NAME.help}, and an option's is {@code
 * NAME.option.KEY}, or {@code cli.option.KEY} where several commands share it.
 */
interface Command {
  int DONE = 0;
  int WRONG_INPUT = 1;
  int WRONG_USAGE = 2;

  String key();

  /** As help shows them: {@code MODEL}, or {@code [FOLDER]} if it may be left out. */
  List<String> arguments();

  /** Besides {@code --lang} and {@code --help}; see also {@link Invocation#SHOWING}. */
  List<Option> options();

  /** The exit code. Errors in the user's input are thrown. */
  int run(Invocation call);

  @SafeVarargs
  static List<Option> joined(List<Option>... groups) {
    List<Option> all = new ArrayList<>();
    for (List<Option> group : groups) {
      all.addAll(group);
    }
    return all;
  }
}
