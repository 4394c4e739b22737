package org.limiar.internal.data.prices;

import java.time.YearMonth;
import java.time.temporal.ChronoUnit;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import org.jspecify.annotations.Nullable;
import org.limiar.internal.data.labels.DateSpan;
import org.limiar.internal.data.lookup.FileTable;
import org.limiar.internal.data.lookup.KeyAxis;
import org.limiar.internal.data.table.DataTable;
import org.limiar.internal.data.table.Row;
import org.limiar.internal.model.KeyedTable.Between;
import org.limiar.internal.model.KeyedTable.Outside;
import org.limiar.internal.read.Field;
import org.limiar.internal.text.code.DataCodes;

/**
 * Makes the table of factors that restate a cost of some year or month at the model's prices. A
 * year's price level is the mean of its twelve months.
 */
public final class PriceFactors {

  private static final int MONTHS = 12;

  private final Field entry;
  private final String file;
  private final NavigableMap<YearMonth, Double> months;

  public PriceFactors(Field entry, DataTable table, List<Row> rows) {
    this.entry = entry;
    file = table.file();
    months = new PriceSeries(entry, table, rows).levels();
  }

  public FileTable build(@Nullable Integer priceYear) {
    if (priceYear == null) {
      throw DataCodes.NO_PRICE_YEAR.exception(entry.position(), entry.key());
    }
    Map<String, Double> levels = new LinkedHashMap<>();
    for (int year = months.firstKey().getYear(); year <= months.lastKey().getYear(); year++) {
      Collection<Double> ofYear =
          months.subMap(YearMonth.of(year, 1), YearMonth.of(year + 1, 1)).values();
      if (ofYear.size() == MONTHS) {
        levels.put(
            Integer.toString(year),
            ofYear.stream().mapToDouble(Double::doubleValue).sum() / MONTHS);
      }
    }
    months.forEach((month, level) -> levels.put(month.toString(), level));
    String target = target(priceYear);
    Double level = levels.get(target);
    if (level == null) {
      String first = months.firstKey().toString();
      String last = months.lastKey().toString();
      throw DataCodes.YEAR_NOT_COVERED.exception(entry.position(), file, target, first, last);
    }
    double[] factors = levels.values().stream().mapToDouble(then -> level / then).toArray();
    KeyAxis axis = KeyAxis.exact(List.copyOf(levels.keySet()));
    return new FileTable(
        entry.key(),
        entry.position(),
        file,
        List.of(axis),
        factors,
        Map.of(),
        Between.STEP,
        Outside.ERROR);
  }

  private String target(int priceYear) {
    Field to = entry.get("to");
    if (!to.isPresent()) {
      return Integer.toString(priceYear);
    }
    return DateSpan.of(to.name())
        .filter(span -> span.unit() == ChronoUnit.MONTHS && span.start().getYear() == priceYear)
        .map(span -> YearMonth.from(span.start()).toString())
        .orElseThrow(
            () ->
                DataCodes.MONTH_OF_OTHER_YEAR.exception(
                    to.valueAt(), to.text(), Integer.toString(priceYear)));
  }
}
