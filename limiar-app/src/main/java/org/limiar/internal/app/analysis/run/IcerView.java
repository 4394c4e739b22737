package org.limiar.internal.app.analysis.run;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.limiar.internal.app.code.CommandCodes;
import org.limiar.internal.app.comparison.ComparisonView;
import org.limiar.internal.app.comparison.LabelledComparison;
import org.limiar.internal.app.comparison.VerdictText;
import org.limiar.internal.app.present.Block;
import org.limiar.internal.app.present.Document;
import org.limiar.internal.app.present.Json;
import org.limiar.internal.app.present.Output;
import org.limiar.internal.app.present.Section;
import org.limiar.internal.comparison.Comparison;
import org.limiar.internal.data.table.DataColumn;
import org.limiar.internal.data.table.DataRow;
import org.limiar.internal.data.table.DataTable;
import org.limiar.internal.model.Valuation;
import org.limiar.internal.text.Message;
import org.limiar.internal.text.Text;

/**
 * A table of strategies, costs and effects, compared.
 *
 * @param harm whether less of the effect is better
 */
public record IcerView(DataTable table, List<Double> thresholds, boolean harm, String currency) {
  private static final String[] STRATEGY = {"strategy", "estratégia", "strategies", "name", "nome"};
  private static final String[] COST = {"cost", "custo", "costs", "custos"};
  private static final String[] EFFECT = {
    "effect", "efeito", "effects", "effectiveness", "efetividade", "QALY", "QALYs", "AVAQ"
  };

  /** How far a printed total may be from the sum of its printed parts. */
  private static final double ROUNDING = 0.005;

  public Output output() {
    if (table.allRows().isEmpty()) {
      throw CommandCodes.NO_STRATEGY.exception(table.source().whole());
    }
    DataColumn cost = table.findColumn(COST).orElseGet(() -> table.column(COST[0]));
    DataColumn effect = effect(cost);
    List<DataRow> rows = strategies(cost, effect);
    List<String> names = names(rows);
    Valuation valuation = new Valuation(0, 1, harm ? -1 : 1, false);
    double[] costs = rows.stream().mapToDouble(row -> table.number(row, cost)).toArray();
    double[] effects = rows.stream().mapToDouble(row -> table.number(row, effect)).toArray();
    List<double[]> totals =
        IntStream.range(0, rows.size()).mapToObj(s -> new double[] {costs[s], effects[s]}).toList();
    Comparison compared = new Comparison(valuation, totals, Comparison.first(thresholds));
    List<Text> labels = names.stream().map(Text::of).toList();
    LabelledComparison comparison =
        new LabelledComparison(labels, compared, effect.label(), currency, thresholds);

    ComparisonView view = new ComparisonView(comparison);
    Section section =
        Section.withVerdict(Text.EMPTY, VerdictText.of(comparison))
            .with(Block.problems(table.warnings()), view.results(Text.EMPTY))
            .with(view.details());
    List<Object> strategies = new ArrayList<>();
    for (int s = 0; s < names.size(); s++) {
      Map<String, Object> strategy =
          Json.object("name", names.get(s), "cost", costs[s], "effect", effects[s]);
      strategies.add(Json.merged(strategy, view.json(s)));
    }
    return new Output(
        new Document(Message.of("icer.title"), Text.of(table.source().name()), List.of(section)),
        Json.object("strategies", strategies, "warnings", table.warnings()));
  }

  /** A row called "Total" may be a strategy, as in total coverage, unless it sums the others. */
  private List<DataRow> strategies(DataColumn cost, DataColumn effect) {
    List<DataRow> others = table.rows();
    return table.allRows().stream()
        .filter(
            row ->
                row.kind() != DataRow.Kind.TOTAL
                    || others.size() < 2
                    || !(sums(row, others, cost) && sums(row, others, effect)))
        .toList();
  }

  private boolean sums(DataRow total, List<DataRow> others, DataColumn column) {
    double sum = others.stream().mapToDouble(row -> table.number(row, column)).sum();
    return Math.abs(table.number(total, column) - sum) <= ROUNDING * Math.abs(sum);
  }

  /** By its name, or as the only other column of numbers unless that may be a harm. */
  private DataColumn effect(DataColumn cost) {
    List<DataColumn> others = new ArrayList<>(table.valueColumns());
    others.remove(cost);
    table.findColumn(STRATEGY).ifPresent(others::remove);
    return table
        .findColumn(EFFECT)
        .or(() -> others.size() == 1 && harm ? Optional.of(others.get(0)) : Optional.empty())
        .orElseThrow(() -> CommandCodes.NO_EFFECT_COLUMN.exception(table.source().whole()));
  }

  private List<String> names(List<DataRow> rows) {
    Optional<DataColumn> column = table.findColumn(STRATEGY);
    Set<String> names = new LinkedHashSet<>();
    for (DataRow row : rows) {
      String name = column.map(row::text).orElse(row.label());
      if (!names.add(name)) {
        throw CommandCodes.REPEATED_STRATEGY.exception(table.position(row), name);
      }
    }
    return List.copyOf(names);
  }
}
