package org.limiar.internal.data;

import org.jspecify.annotations.Nullable;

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

  public TableOptions withSheet(String name) {
    return new TableOptions(
        name, table, decimal, separator, encoding, headerRows, labels, browsing);
  }

  public TableOptions withTable(int number) {
    return new TableOptions(
        sheet, number, decimal, separator, encoding, headerRows, labels, browsing);
  }

  public TableOptions withDecimal(String mark) {
    return new TableOptions(sheet, table, mark, separator, encoding, headerRows, labels, browsing);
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
