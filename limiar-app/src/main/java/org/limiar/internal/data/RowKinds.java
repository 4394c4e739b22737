package org.limiar.internal.data;

import java.util.List;
import java.util.regex.Pattern;

/** Tells the rows that sum up other rows. */
final class RowKinds {
  private static final Pattern TOTAL =
      Pattern.compile("(?i)(total( geral| general)?|totais|totals|grand total|soma|sum) ?[:*]?");

  private RowKinds() {}

  static boolean isTotal(String label) {
    return TOTAL.matcher(label).matches();
  }

  /** The kind of each row, given the cells of each label column. */
  static Row.Kind[] of(List<List<String>> labelColumns, int rows) {
    Row.Kind[] kinds = new Row.Kind[rows];
    for (int i = 0; i < rows; i++) {
      int row = i;
      long totals = labelColumns.stream().filter(labels -> isTotal(labels.get(row))).count();
      kinds[i] =
          totals == 0
              ? Row.Kind.DATA
              : totals == labelColumns.size() ? Row.Kind.TOTAL : Row.Kind.SUBTOTAL;
    }
    return kinds;
  }
}
