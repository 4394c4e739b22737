package org.limiar.internal.data;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;

/**
 * Finds subtotals by their numbers alone, as of health regions listed among their towns. One row
 * may equal its neighbours by chance, so the whole list must fall into such groups.
 */
final class GroupSums {
  private static final double ROUNDING = 1e-9;

  /** Among a few small counts, even several groups may add up by chance. */
  private static final double LEAST_SUM = 20;

  private GroupSums() {}

  /** The rows that open their groups, or else those that close them; empty if there are none. */
  static List<Integer> find(List<double[]> rows) {
    List<Integer> opening = opening(rows);
    if (!opening.isEmpty()) {
      return opening;
    }
    List<double[]> reversed = new ArrayList<>(rows);
    Collections.reverse(reversed);
    return opening(reversed).stream().map(index -> rows.size() - 1 - index).toList();
  }

  private static List<Integer> opening(List<double[]> rows) {
    List<Integer> heads = new ArrayList<>();
    int telling = 0;
    for (int head = 0; head < rows.size(); ) {
      double[] own = rows.get(head);
      double[] sum = new double[own.length];
      int next = head + 1;
      int parts = 0;
      while (next < rows.size() && (!agree(own, sum) || isEmpty(rows.get(next)))) {
        double[] part = rows.get(next++);
        Arrays.setAll(sum, column -> sum[column] + part[column]);
        parts += isEmpty(part) ? 0 : 1;
      }
      if (!agree(own, sum)) {
        return List.of();
      }
      heads.add(head);
      telling += parts > 1 && Arrays.stream(own).anyMatch(value -> value >= LEAST_SUM) ? 1 : 0;
      head = next;
    }
    return telling > 1 ? heads : List.of();
  }

  private static boolean isEmpty(double[] row) {
    return Arrays.stream(row).allMatch(value -> value == 0);
  }

  private static boolean agree(double[] own, double[] sum) {
    for (int column = 0; column < own.length; column++) {
      if (Math.abs(own[column] - sum[column]) > ROUNDING * Math.abs(own[column])) {
        return false;
      }
    }
    return !isEmpty(own);
  }
}
