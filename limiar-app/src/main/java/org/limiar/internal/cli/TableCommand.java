package org.limiar.internal.cli;

import java.util.List;
import java.util.stream.Stream;
import org.limiar.internal.data.DataTable;
import org.limiar.internal.data.Subtotals;
import org.limiar.internal.data.TableOptions;
import org.limiar.internal.data.TableReader;
import org.limiar.internal.study.Option;
import org.limiar.internal.text.Position;
import org.limiar.internal.view.data.DataTableView;

/** Shows how a data file is read. */
final class TableCommand implements Command {
  private static final List<Option> SUBTOTALS = List.of(Option.value("subtotals", "NAMES"));

  @Override
  public String name() {
    return "table";
  }

  @Override
  public List<String> arguments() {
    return List.of("FILE");
  }

  @Override
  public List<Option> options() {
    return Stream.of(TableFlags.ALL, SUBTOTALS, Call.SHOWING).flatMap(List::stream).toList();
  }

  @Override
  public int run(Call call) {
    TableOptions options = TableFlags.options(call).forBrowsing();
    DataTable table = TableReader.read(call.path(0), options, Position.NOWHERE);
    DataTable shown =
        call.read(SUBTOTALS, given -> Subtotals.preview(table, given.get("subtotals")));
    call.show(new DataTableView(shown).output());
    return DONE;
  }
}
