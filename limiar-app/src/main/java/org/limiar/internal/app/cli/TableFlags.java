package org.limiar.internal.app.cli;

import java.util.List;
import org.limiar.internal.data.table.DataTable;
import org.limiar.internal.data.table.TableOptions;
import org.limiar.internal.data.table.TableReader;
import org.limiar.internal.format.Option;
import org.limiar.internal.text.Position;

/** The options of every command that takes a table. */
final class TableFlags {
  static final List<Option> ALL =
      List.of(
          Option.value("sheet", "NAME"),
          Option.value("table", "N"),
          Option.value("decimal", "comma|point"),
          Option.value("separator", "CHAR"),
          Option.value("encoding", "NAME"),
          Option.value("header_rows", "N"),
          Option.value("labels", "COLUMN"));

  private TableFlags() {}

  static TableOptions options(Invocation call) {
    return call.read(ALL, TableOptions::of);
  }

  /** The table in the file that is the call's argument {@code index}. */
  static DataTable read(Invocation call, int index) {
    return TableReader.read(call.path(index), options(call), Position.NOWHERE);
  }
}
