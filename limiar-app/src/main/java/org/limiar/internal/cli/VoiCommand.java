package org.limiar.internal.cli;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.limiar.internal.data.DataTable;
import org.limiar.internal.data.TableOptions;
import org.limiar.internal.data.TableReader;
import org.limiar.internal.read.Field;
import org.limiar.internal.study.Option;
import org.limiar.internal.text.Position;
import org.limiar.internal.text.Problem;
import org.limiar.internal.text.Text;
import org.limiar.internal.view.psa.PsaTable;
import org.limiar.internal.view.psa.VoiKind;
import org.limiar.internal.view.psa.VoiOptions;

/** Value of information, for a model or for a table of draws that another tool made. */
record VoiCommand(AnalysisCommand forModel) implements Command {
  private static final Pattern TABLE_NAME = Pattern.compile("(?i).*\\.(csv|tsv|tab|txt|xlsx?)");
  private static final List<Option> TABLE_ONLY =
      Stream.concat(
              Stream.of(
                  Option.value("cost", "WORD"),
                  Option.value("effect", "WORD"),
                  Option.flag("harm"),
                  Option.value("currency", "CODE")),
              TableFlags.ALL.stream())
          .toList();
  private static final List<Option> FOR_TABLE =
      Stream.of(
              TABLE_ONLY, VoiOptions.ALL, List.of(Option.list("threshold", "AMOUNT")), Call.SHOWING)
          .flatMap(List::stream)
          .toList();

  /** The one analysis that also takes a table gets this command; the others stay as they are. */
  static Command orPlain(AnalysisCommand command) {
    return command.kind() instanceof VoiKind ? new VoiCommand(command) : command;
  }

  @Override
  public String name() {
    return forModel.name();
  }

  @Override
  public List<String> arguments() {
    return List.of("FILE");
  }

  @Override
  public List<Option> options() {
    return Stream.concat(forModel.options().stream(), TABLE_ONLY.stream()).toList();
  }

  @Override
  public int run(Call call) {
    boolean isTable = TABLE_NAME.matcher(call.argument(0).orElseThrow()).matches();
    for (Option option : options()) {
      if (call.has(option.key()) && !(isTable ? FOR_TABLE : forModel.options()).contains(option)) {
        Problem unused =
            Problem.error(isTable ? "U129" : "U130", Position.NOWHERE, option.flagName());
        call.tell(Text.of(unused.headline(call.language())));
        return WRONG_USAGE;
      }
    }
    return isTable ? runOnTable(call) : forModel.run(call);
  }

  private static int runOnTable(Call call) {
    List<Double> thresholds =
        call.read(
            FOR_TABLE, given -> given.get("threshold").list().stream().map(Field::amount).toList());
    VoiOptions options = call.read(FOR_TABLE, VoiOptions::read);
    PsaTable.Headings headings =
        new PsaTable.Headings(
            call.value("cost").orElse(""),
            call.value("effect").orElse(""),
            call.has("harm"),
            call.value("currency").orElse(""));
    TableOptions reading = TableFlags.options(call).withLabels(call.value("labels").orElse("none"));
    DataTable table = TableReader.read(call.path(0), reading, Position.NOWHERE);
    call.show(new PsaTable(table, headings).valueOfInformation(thresholds, options, call.work()));
    return DONE;
  }
}
