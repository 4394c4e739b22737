package org.limiar.internal.app.present;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.limiar.internal.text.Message;
import org.limiar.internal.text.Text;

/**
 * Builds a {@link Table} column by column, with a row for each item, so that each heading stands
 * beside what its cells hold.
 */
public final class TableColumns<T> {
  private final List<T> items;
  private final List<Text> headings = new ArrayList<>();
  private final List<Function<T, Text>> cells = new ArrayList<>();
  private Predicate<T> emphasised = item -> false;

  private TableColumns(List<T> items) {
    this.items = items;
  }

  public static <T> TableColumns<T> of(List<T> items) {
    return new TableColumns<>(items);
  }

  /** With a row for each index from 0 to {@code count} - 1. */
  public static TableColumns<Integer> ofIndexes(int count) {
    return of(IntStream.range(0, count).boxed().toList());
  }

  public TableColumns<T> add(Text heading, Function<T, Text> cell) {
    headings.add(heading);
    cells.add(cell);
    return this;
  }

  public TableColumns<T> add(String headingKey, Function<T, Text> cell) {
    return add(Message.of(headingKey), cell);
  }

  public TableColumns<T> addIf(boolean wanted, Text heading, Function<T, Text> cell) {
    return wanted ? add(heading, cell) : this;
  }

  public TableColumns<T> addIf(boolean wanted, String headingKey, Function<T, Text> cell) {
    return wanted ? add(headingKey, cell) : this;
  }

  /** A column for each heading; {@code cell} is given the item and the heading's index. */
  public TableColumns<T> addEach(List<? extends Text> each, BiFunction<T, Integer, Text> cell) {
    IntStream.range(0, each.size()).forEach(i -> add(each.get(i), item -> cell.apply(item, i)));
    return this;
  }

  public TableColumns<T> emphasise(Predicate<T> which) {
    emphasised = which;
    return this;
  }

  public Table.Builder table(String id, String titleKey, Object... arguments) {
    return table(id, Message.of(titleKey, arguments));
  }

  public Table.Builder table(String id, Text title) {
    Table.Builder table = Table.builder(id, title).columns(headings);
    for (T item : items) {
      table
          .row(cells.stream().map(cell -> cell.apply(item)).toList())
          .emphasiseIf(emphasised.test(item));
    }
    return table;
  }
}
