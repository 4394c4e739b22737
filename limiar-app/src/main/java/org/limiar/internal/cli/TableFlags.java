package org.limiar.internal.cli;

import java.util.List;
import org.limiar.internal.data.DataTable;
import org.limiar.internal.data.TableOptions;
import org.limiar.internal.data.TableReader;
import org.limiar.internal.study.Option;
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

  static TableOptions options(Call call) {
    return call.read(ALL, TableOptions::of);
  }

  /** The table in the file that is the call's argument {@code index}. */
  static DataTable read(Call call, int index) {
    return TableReader.read(call.path(index), options(call), Position.NOWHERE);
  }
}
