package org.limiar.internal.app.cli;

import java.util.List;
import org.limiar.internal.app.analysis.table.DataTableView;
import org.limiar.internal.data.lookup.Subtotals;
import org.limiar.internal.data.table.DataTable;
import org.limiar.internal.data.table.TableOptions;
import org.limiar.internal.data.table.TableReader;
import org.limiar.internal.format.Option;
import org.limiar.internal.text.Position;

/** Shows how a data file is read. */
final class TableCommand extends Command {
  private static final List<Option> SUBTOTALS = List.of(Option.value("subtotals", "NAMES"));

  TableCommand() {
    super("table", "FILE");
  }

  @Override
  List<Option> options() {
    return joined(TableFlags.ALL, SUBTOTALS, Invocation.SHOWING);
  }

  @Override
  int run(Invocation call) {
    TableOptions options = TableFlags.options(call).forBrowsing();
    DataTable table = TableReader.read(call.path(0), options, Position.NOWHERE);
    DataTable shown =
        call.read(SUBTOTALS, given -> Subtotals.preview(table, given.get("subtotals")));
    call.show(new DataTableView(shown).output());
    return DONE;
  }
}
