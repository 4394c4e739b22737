package org.limiar.internal.app.cli;

import static org.limiar.internal.format.Type.Scalar.FORMULA;

import java.util.List;
import org.limiar.internal.app.analysis.run.IcerView;
import org.limiar.internal.data.table.DataTable;
import org.limiar.internal.format.Option;
import org.limiar.internal.read.Field;

/** The incremental analysis of costs and effects that were worked out elsewhere. */
final class IcerCommand extends Command {
  private static final List<Option> OWN =
      List.of(
          Option.list("threshold", "AMOUNT", FORMULA),
          Option.flag("harm"),
          Option.value("currency", "CODE"));

  IcerCommand() {
    super("icer", "TABLE");
  }

  @Override
  List<Option> options() {
    return joined(OWN, TableFlags.ALL, Invocation.SHOWING);
  }

  @Override
  int run(Invocation call) {
    List<Double> thresholds =
        call.read(OWN, given -> given.get("threshold").list().stream().map(Field::amount).toList());
    DataTable table = TableFlags.read(call, 0);
    call.show(
        new IcerView(table, thresholds, call.has("harm"), call.value("currency").orElse(""))
            .output());
    return DONE;
  }
}
