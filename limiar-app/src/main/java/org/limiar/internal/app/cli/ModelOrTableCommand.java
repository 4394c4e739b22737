package org.limiar.internal.app.cli;

import java.util.List;
import java.util.stream.Stream;
import org.limiar.internal.app.analysis.ModelFile;
import org.limiar.internal.app.code.CommandCodes;
import org.limiar.internal.app.present.Output;
import org.limiar.internal.format.Option;
import org.limiar.internal.text.Position;
import org.limiar.internal.text.code.PsaCodes;

/** An analysis that takes a plain table as well as a model file, with options for each. */
record ModelOrTableCommand(AnalysisCommand onModel, OnTable onTable) implements Command {
  /** The analysis of a table. */
  interface OnTable {
    List<Option> options();

    default List<String> arguments() {
      return List.of("FILE");
    }

    Output run(Invocation call);
  }

  @Override
  public String name() {
    return onModel.name();
  }

  @Override
  public List<String> arguments() {
    return onTable.arguments();
  }

  @Override
  public List<Option> options() {
    return Stream.concat(onModel.options().stream(), forTable().stream()).distinct().toList();
  }

  @Override
  public int run(Invocation call) {
    boolean isModel = ModelFile.isNamedLikeOne(call.path(0));
    for (Option option : options()) {
      if (call.has(option.key()) && !(isModel ? onModel.options() : forTable()).contains(option)) {
        throw CommandCodes.OPTION_NOT_FOR_FILE.exception(Position.ofFile(option.flagName()));
      }
    }
    if (isModel && call.argument(1).isPresent()) {
      throw PsaCodes.SECOND_FILE.exception(Position.ofFile("--"), call.argument(1).get());
    }
    if (isModel) {
      return onModel.run(call);
    }
    call.show(onTable.run(call));
    return DONE;
  }

  private List<Option> forTable() {
    return Stream.of(onTable.options(), TableFlags.ALL, Invocation.SHOWING)
        .flatMap(List::stream)
        .toList();
  }
}
