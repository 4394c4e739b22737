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
import org.limiar.internal.data.table.DataRow;
import org.limiar.internal.data.table.DataTable;
import org.limiar.internal.model.KeyedTable.Between;
import org.limiar.internal.model.KeyedTable.Outside;
import org.limiar.internal.model.Quantity;
import org.limiar.internal.read.Field;
import org.limiar.internal.text.Text;
import org.limiar.internal.text.code.DataCodes;

/**
 * Makes the table of factors that restate a cost of some year or month at the model's prices. A
 * year's price level is the mean of its twelve months.
 */
public final class PriceFactors {

  private static final int MONTHS = 12;

  private PriceFactors() {}

  public static FileTable of(
      Field entry, DataTable table, List<DataRow> rows, @Nullable Integer priceYear) {
    NavigableMap<YearMonth, Double> months = new PriceSeries(entry, table, rows).levels();
    String file = table.file();
    if (priceYear == null) {
      throw DataCodes.NO_PRICE_YEAR.exception(entry.position(), entry.key());
    }
    Map<String, Double> levels = new LinkedHashMap<>();
    for (int year = months.firstKey().getYear(); year <= months.lastKey().getYear(); year++) {
      Collection<Double> ofYear =
          months.subMap(YearMonth.of(year, 1), YearMonth.of(year + 1, 1)).values();
      if (ofYear.size() == MONTHS) {
        double sum = ofYear.stream().mapToDouble(Double::doubleValue).sum();
        levels.put(Integer.toString(year), sum / MONTHS);
      }
    }
    months.forEach((month, level) -> levels.put(month.toString(), level));
    String target = target(entry.get("to"), priceYear);
    Double level = levels.get(target);
    if (level == null) {
      String first = months.firstKey().toString();
      String last = months.lastKey().toString();
      throw DataCodes.YEAR_NOT_COVERED.exception(entry.position(), file, target, first, last);
    }
    double[] factors = levels.values().stream().mapToDouble(then -> level / then).toArray();
    List<KeyAxis> axes = List.of(KeyAxis.exact(List.copyOf(levels.keySet())));
    return new FileTable(
        entry.key(),
        entry.position(),
        file,
        axes,
        factors,
        Map.of(),
        Between.STEP,
        Outside.ERROR,
        Text.EMPTY,
        Quantity.UNKNOWN);
  }

  private static String target(Field to, int priceYear) {
    String year = Integer.toString(priceYear);
    if (!to.isPresent()) {
      return year;
    }
    return DateSpan.of(to.name())
        .filter(span -> span.unit() == ChronoUnit.MONTHS && span.start().getYear() == priceYear)
        .map(span -> YearMonth.from(span.start()).toString())
        .orElseThrow(() -> DataCodes.MONTH_OF_OTHER_YEAR.exception(to.valueAt(), to.text(), year));
  }
}
