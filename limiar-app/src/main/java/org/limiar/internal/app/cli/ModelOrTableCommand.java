package org.limiar.internal.app.cli;

import java.util.List;
import org.limiar.internal.app.analysis.ModelFile;
import org.limiar.internal.app.catalog.Analyses;
import org.limiar.internal.app.code.CommandCodes;
import org.limiar.internal.app.present.Output;
import org.limiar.internal.format.Option;
import org.limiar.internal.text.Position;
import org.limiar.internal.text.code.PsaCodes;

/** An analysis that takes a plain table as well as a model file, with options for each. */
abstract class ModelOrTableCommand implements Command {
  private final AnalysisCommand onModel;
  private final List<String> arguments;

  ModelOrTableCommand(Analyses kind, String... arguments) {
    this.arguments = List.of(arguments);
    onModel = new AnalysisCommand(kind);
  }

  /** The analysis's own options for a table. */
  abstract List<Option> tableOptions();

  abstract Output runOnTable(Invocation call);

  @Override
  public String key() {
    return onModel.key();
  }

  @Override
  public List<String> arguments() {
    return arguments;
  }

  @Override
  public List<Option> options() {
    return Command.joined(onModel.options(), forTable()).stream().distinct().toList();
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
    return isModel ? onModel.run(call) : call.show(runOnTable(call));
  }

  private List<Option> forTable() {
    return Command.joined(tableOptions(), TableFlags.ALL, Invocation.SHOWING);
  }
}
