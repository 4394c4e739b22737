package org.limiar.internal.app.cli;

import java.util.List;
import org.limiar.internal.data.table.TableOptions;
import org.limiar.internal.format.Option;
import org.limiar.internal.format.Type;
import org.limiar.internal.read.Field;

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

  static final Option THRESHOLD = Option.list("threshold", "AMOUNT", Type.Scalar.FORMULA);

  private TableFlags() {}

  static TableOptions options(Invocation call) {
    return call.read(ALL, TableOptions::of);
  }

  static List<Double> thresholds(Invocation call) {
    return call.list(THRESHOLD, Field::amount);
  }
}
