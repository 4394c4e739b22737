package org.limiar.internal.data.table;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.limiar.internal.data.table.Territories.Evidence;

/**
 * Finds subtotals by their numbers alone, as of regions listed among their towns, to any depth. A
 * row may equal its neighbours by chance, so the evidence of the whole list is weighed.
 *
 * @param heads the rows that equal the sum of their members
 * @param evidence what the evidence says of them
 */
record GroupSums(List<Integer> heads, Evidence evidence) {
  private static final double ROUNDING = 1e-11;
  private static final int DEEPEST = 7;

  /** Among a few small counts, even several groups may add up by chance. */
  private static final double LEAST_SUM = 20;

  /** Logarithms of the odds against chance. */
  private static final double SUGGESTIVE = 7;

  private static final double CONVINCING = 25;

  /** Groups that arise by chance leave many rows outside any group. */
  private static final int GROUPS_PER_LOOSE_ROW = 10;

  private record Item(int row, double value) {}

  private record Group(Item head, int members) {}

  /** The {@code total} is the table's Total row, or zeros. */
  static GroupSums find(List<double[]> rows, double[] total) {
    double[] weights = weights(rows, total.length);
    List<Item> items =
        IntStream.range(0, rows.size())
            .mapToObj(row -> new Item(row, weighted(rows.get(row), weights)))
            .filter(item -> item.value > 0)
            .toList();
    List<Item> reversed = new ArrayList<>(items);
    Collections.reverse(reversed);
    double stated = weighted(total, weights);
    GroupSums best = new GroupSums(List.of(), Evidence.PART);
    for (boolean even : new boolean[] {true, false}) {
      for (List<Item> order : List.of(items, reversed)) {
        List<Group> groups = new ArrayList<>();
        int loose = even ? groupTopDown(order, groups) : groupBottomUp(order, groups);
        Evidence evidence = weigh(items, groups, loose, even, stated);
        // The wrong direction, or too few levels, may explain a part of the list.
        int better = evidence.compareTo(best.evidence);
        boolean fuller = evidence == Evidence.PROBABLY_SUM && groups.size() > best.heads.size() * 2;
        if (better > 0 || (better == 0 && fuller)) {
          best = new GroupSums(groups.stream().map(group -> group.head.row).toList(), evidence);
        }
      }
    }
    return best;
  }

  /**
   * Makes one number of a row's counts, leaving rates aside. With irrational weights, these numbers
   * add up only where the columns do.
   */
  private static double[] weights(List<double[]> rows, int columns) {
    int[] counts =
        IntStream.range(0, columns)
            .filter(c -> rows.stream().allMatch(row -> row[c] >= 0 && row[c] % 1 == 0))
            .filter(c -> rows.stream().anyMatch(row -> row[c] > 0))
            .toArray();
    double[] weights = new double[columns];
    IntStream used = counts.length == 0 ? IntStream.range(0, columns) : IntStream.of(counts);
    used.forEach(c -> weights[c] = 1 + Math.sin(c) / 2);
    return weights;
  }

  private static double weighted(double[] row, double[] weights) {
    double sum = 0;
    for (int c = 0; c < row.length; c++) {
      sum += row[c] * weights[c];
    }
    return sum;
  }

  /** Gathers groups from the outermost inwards, and counts the rows left in none. */
  private static int groupTopDown(List<Item> items, List<Group> groups) {
    int loose = 0;
    for (int next = 0; next < items.size(); ) {
      int length = 0;
      for (int depth = DEEPEST; depth > 0 && length == 0; depth--) {
        length = group(items.subList(next, items.size()), depth, groups);
      }
      loose += length == 0 ? 1 : 0;
      next += Math.max(1, length);
    }
    return loose;
  }

  /**
   * The length of the group that the first item heads, with {@code depth} full levels under it; 0
   * if there is none. Each level adds up to the head, which fixes where the group ends.
   */
  private static int group(List<Item> items, int depth, List<Group> groups) {
    if (depth == 0) {
      return 1;
    }
    int end = 1 + leadingCount(items.subList(1, items.size()), depth * items.get(0).value);
    List<Group> inner = new ArrayList<>();
    int members = 0;
    for (int next = 1; next < end; members++) {
      int length = group(items.subList(next, end), depth - 1, inner);
      if (length == 0) {
        return 0;
      }
      next += length;
    }
    if (members == 0) {
      return 0;
    }
    groups.add(new Group(items.get(0), members));
    groups.addAll(inner);
    return end;
  }

  /** Gathers groups from the innermost outwards, and counts the rows left in none. */
  private static int groupBottomUp(List<Item> items, List<Group> groups) {
    List<Item> outermost = new ArrayList<>();
    Set<Item> loose = new HashSet<>();
    for (int i = items.size() - 1; i >= 0; i--) {
      Item item = items.get(i);
      List<Item> members = outermost.subList(0, leadingCount(outermost, item.value));
      if (members.isEmpty()) {
        loose.add(item);
      } else {
        groups.add(new Group(item, members.size()));
        members.forEach(loose::remove);
        members.clear();
      }
      outermost.add(0, item);
    }
    return loose.size();
  }

  /** How many of the first items add up to {@code wanted}; 0 if none do. */
  private static int leadingCount(List<Item> items, double wanted) {
    double sum = 0;
    int count = 0;
    while (count < items.size() && sum < wanted * (1 - ROUNDING)) {
      sum += items.get(count++).value;
    }
    return agree(wanted, sum) ? count : 0;
  }

  private static Evidence weigh(
      List<Item> items, List<Group> groups, int loose, boolean even, double total) {
    boolean whole = loose == 0;
    double all = items.stream().mapToDouble(Item::value).sum();
    double kept = all - groups.stream().mapToDouble(group -> group.head.value).sum();
    List<Group> telling =
        groups.stream().filter(g -> g.members > 1 && g.head.value >= LEAST_SUM).toList();
    // A running sum with steps of mean size s hits a given number with a probability near 1 / s.
    double tries = Math.E * items.size() / Math.max(1, telling.size());
    double odds =
        telling.stream().mapToDouble(g -> Math.log(g.head.value / g.members / tries)).sum();
    if (groups.isEmpty() || agree(total, all)) {
      return odds > CONVINCING || (whole && odds > SUGGESTIVE)
          ? Evidence.PROBABLY_PART
          : Evidence.PART;
    }
    if ((agree(total, kept) && (whole || odds > 0))
        || (whole && telling.size() > 1 && (even || odds > SUGGESTIVE))) {
      return Evidence.SUM;
    }
    return odds > CONVINCING || (even && telling.size() > GROUPS_PER_LOOSE_ROW * Math.max(1, loose))
        ? Evidence.PROBABLY_SUM
        : odds > SUGGESTIVE ? Evidence.PROBABLY_PART : Evidence.PART;
  }

  private static boolean agree(double own, double sum) {
    return Math.abs(own - sum) <= ROUNDING * own;
  }
}
