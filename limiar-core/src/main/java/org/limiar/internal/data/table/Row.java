package org.limiar.internal.data.table;

import java.util.List;

/** A row of a {@link DataTable}. */
public final class Row {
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

  Row(String label, int line, Kind kind, String[] texts, double[] numbers) {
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

  public Row as(Kind other) {
    return other == kind ? this : new Row(label, line, other, texts, numbers);
  }

  /** What the rows hold in these columns, leaving aside the cells without a number. */
  public static double sum(List<Row> rows, List<Column> columns) {
    double sum = 0;
    for (Row row : rows) {
      for (Column column : columns) {
        double number = row.numbers[column.index()];
        sum += Double.isNaN(number) ? 0 : number;
      }
    }
    return sum;
  }

  /** What Total rows state: each block may have its own, and one may be repeated. */
  public static double total(List<Row> totals, Column column) {
    return totals.stream().mapToDouble(row -> sum(List.of(row), List.of(column))).distinct().sum();
  }

  public Cell cell(Column column) {
    return new Cell(numbers[column.index()], texts[column.index()]);
  }

  public String text(Column column) {
    return texts[column.index()];
  }
}
