package org.limiar.internal.app.cli;

import java.util.List;
import org.limiar.internal.app.analysis.check.CodeExplanation;
import org.limiar.internal.format.Option;
import org.limiar.internal.text.Position;
import org.limiar.internal.text.ProblemException;
import org.limiar.internal.text.Text;

/** Explains one code, or lists them all. */
final class ExplainCommand extends Command {
  ExplainCommand() {
    super("explain", "[CODE]");
  }

  @Override
  List<Option> options() {
    return List.of(Option.flag("json"));
  }

  @Override
  int run(Invocation call) {
    try {
      call.show(
          call.argument(0)
              .map(code -> CodeExplanation.of(code, Position.NOWHERE).output())
              .orElseGet(CodeExplanation::index));
      return DONE;
    } catch (ProblemException e) {
      e.describe(call.language()).lines().map(Text::of).forEach(call::tell);
      return WRONG_USAGE;
    }
  }
}
