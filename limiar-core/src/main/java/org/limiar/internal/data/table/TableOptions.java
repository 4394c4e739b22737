package org.limiar.internal.data.table;

import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import org.limiar.internal.data.grid.FileGrids;
import org.limiar.internal.data.grid.TextGrid;
import org.limiar.internal.read.Field;
import org.limiar.internal.text.Position;

/**
 * The user's answers to what a file leaves open. Null means "find out".
 *
 * @param sheet a name, or a number from 1
 * @param table a number from 1, within the sheet if one is named
 * @param decimal {@code comma} or {@code point}, or the mark itself
 * @param separator a character, {@code tab} or {@code space}
 * @param headerRows how many rows the header has, titles aside
 * @param labels the heading or number of the column that names the rows, or {@code none}
 * @param browsing whether to take the first of several tables, with a warning, instead of asking
 */
public record TableOptions(
    @Nullable String sheet,
    @Nullable Integer table,
    @Nullable String decimal,
    @Nullable String separator,
    @Nullable String encoding,
    @Nullable Integer headerRows,
    @Nullable String labels,
    boolean browsing) {

  public static final TableOptions DETECT =
      new TableOptions(null, null, null, null, null, null, null, false);

  /** From the keys of a model's entry, or from flags. */
  public static TableOptions of(Field given) {
    return new TableOptions(
        text(given.get("sheet")),
        given.has("table") ? given.get("table").whole(1, Short.MAX_VALUE, 1) : null,
        checked(given.get("decimal"), DecimalMarks::named),
        checked(given.get("separator"), TextGrid::named),
        checked(given.get("encoding"), FileGrids::charset),
        given.has("header_rows")
            ? given.get("header_rows").whole(0, Preamble.MOST_HEADER_ROWS, 1)
            : null,
        text(given.get("labels")),
        false);
  }

  private static @Nullable String text(Field option) {
    return option.isPresent() ? option.name() : null;
  }

  /** Tried at once, so that an error points at the option and not at the file. */
  private static @Nullable String checked(Field option, BiConsumer<String, Position> check) {
    String text = text(option);
    if (text != null) {
      check.accept(text, option.valueAt());
    }
    return text;
  }

  public TableOptions withHeaderRows(int count) {
    return new TableOptions(sheet, table, decimal, separator, encoding, count, labels, browsing);
  }

  public TableOptions withLabels(String column) {
    return new TableOptions(
        sheet, table, decimal, separator, encoding, headerRows, column, browsing);
  }

  public TableOptions forBrowsing() {
    return new TableOptions(sheet, table, decimal, separator, encoding, headerRows, labels, true);
  }
}
