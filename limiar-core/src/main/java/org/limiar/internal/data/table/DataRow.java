package org.limiar.internal.data.table;

import java.util.List;

/** A row of a {@link DataTable}. */
public final class DataRow {
  /** Only {@link #DATA} rows belong in a sum. */
  public enum Kind {
    DATA,
    /** A region among its states, a state among its towns, Brazil among either. */
    SUBTOTAL,
    TOTAL
  }

  private final String label;
  private final int line;
  private final Kind kind;
  private final String[] texts;
  private final double[] numbers;

  DataRow(String label, int line, Kind kind, String[] texts, double[] numbers) {
    this.label = label;
    this.line = line;
    this.kind = kind;
    this.texts = texts;
    this.numbers = numbers;
  }

  /** The label columns' cells joined by " / ", or the row's number from 1 if there are none. */
  public String label() {
    return label;
  }

  /** The line of the file, or the row of the sheet, from 1. */
  public int line() {
    return line;
  }

  public Kind kind() {
    return kind;
  }

  public DataRow as(Kind other) {
    return other == kind ? this : new DataRow(label, line, other, texts, numbers);
  }

  /** The sum of these rows in these columns. A cell without a number counts as 0. */
  public static double sum(List<DataRow> rows, List<DataColumn> columns) {
    double sum = 0;
    for (DataRow row : rows) {
      for (DataColumn column : columns) {
        sum += row.numberOrZero(column);
      }
    }
    return sum;
  }

  /**
   * The sum of the Total rows. Each part of a table may have its own; a repeated one counts once.
   */
  public static double total(List<DataRow> totals, DataColumn column) {
    return totals.stream().mapToDouble(row -> row.numberOrZero(column)).distinct().sum();
  }

  public double numberOrZero(DataColumn column) {
    double number = numbers[column.index()];
    return Double.isNaN(number) ? 0 : number;
  }

  public DataCell cell(DataColumn column) {
    return new DataCell(numbers[column.index()], texts[column.index()]);
  }

  public String text(DataColumn column) {
    return texts[column.index()];
  }
}
