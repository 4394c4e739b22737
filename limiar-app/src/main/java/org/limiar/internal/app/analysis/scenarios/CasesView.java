package org.limiar.internal.app.analysis.scenarios;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.limiar.internal.analysis.scenarios.Case;
import org.limiar.internal.analysis.sensitivity.ComparisonOptions;
import org.limiar.internal.app.analysis.sensitivity.ResultColumns;
import org.limiar.internal.app.comparison.Wording;
import org.limiar.internal.app.present.Axis;
import org.limiar.internal.app.present.Block;
import org.limiar.internal.app.present.Chart;
import org.limiar.internal.app.present.Json;
import org.limiar.internal.app.present.Layer;
import org.limiar.internal.app.present.Table;
import org.limiar.internal.comparison.StrategyPair;
import org.limiar.internal.model.Model;
import org.limiar.internal.text.Figure;
import org.limiar.internal.text.Message;
import org.limiar.internal.text.Text;

/** Versions of a model side by side: its scenarios, or its subgroups. */
record CasesView(String id, Text heading, List<Row> rows, ComparisonOptions terms) {
  private static final int MOST_BARS = 60;
  private static final int MOST_NAMED = 8;

  /**
   * One version.
   *
   * @param name empty for the one that the others are compared with, which comes first
   */
  record Row(String name, Text label, Case result) {}

  /** Says whether the best strategy holds throughout; {@code kind} names the messages. */
  List<Block> blocks(String kind) {
    List<Block> blocks = new ArrayList<>();
    Row first = rows.get(0);
    OptionalInt best = best(first);
    if (best.isPresent() && first.result.trial().totals().size() > 1) {
      Wording wording = new Wording(model(first));
      List<Text> others = new ArrayList<>();
      for (Row row : rows) {
        OptionalInt own = best(row);
        if (!own.equals(best)) {
          Text name =
              own.isPresent() ? wording.strategy(own.getAsInt()) : Message.of("sensitivity.open");
          others.add(Message.of("sensitivity.best_in", row.label, name));
        }
      }
      Object named = others.size() > MOST_NAMED ? others.size() : others;
      String key = kind + (others.isEmpty() ? ".same" : ".differs");
      blocks.add(Block.verdict(Message.of(key, wording.strategy(best.getAsInt()), named)));
    }
    blocks.add(table());
    if (rows.size() * first.result.trial().totals().size() <= MOST_BARS
        && columns(first).hasNetBenefit()) {
      blocks.add(chart());
    }
    return blocks;
  }

  Map<String, Object> json(Row row) {
    ResultColumns columns = columns(row);
    return Json.object(
        "name", row.name.isEmpty() ? null : row.name,
        "threshold", columns.threshold(),
        "best", columns.bestName(row.result.trial()),
        "strategies", columns.strategiesJson(row.result.trial()));
  }

  private Table table() {
    ResultColumns first = columns(rows.get(0));
    boolean ownThresholds =
        !rows.stream().allMatch(row -> columns(row).worth().equals(first.worth()));
    Table.Builder table =
        Table.builder(id, ResultColumns.scale(first.model()))
            .columns(heading, Message.of("view.strategy"))
            .columns(first.headings())
            .columns(ownThresholds ? List.of(Message.of("view.threshold")) : List.of());
    for (Row row : rows) {
      ResultColumns columns = columns(row);
      Wording wording = new Wording(model(row));
      for (int s = 0; s < model(row).strategies().size(); s++) {
        List<Text> cells = new ArrayList<>(List.of(row.label, wording.strategy(s)));
        cells.addAll(columns.cells(row.result.trial(), s));
        if (ownThresholds) {
          cells.add(Figure.roundMoney(columns.worth().orElseThrow(), wording.currency()));
        }
        table.row(cells).emphasiseIf(columns.isBest(row.result.trial(), s));
      }
    }
    ResultColumns shared =
        ownThresholds
            ? new ResultColumns(first.model(), first.against(), OptionalDouble.empty())
            : first;
    return table.note(shared.note()).build();
  }

  private Chart chart() {
    Wording wording = new Wording(model(rows.get(0)));
    List<Layer> bars = new ArrayList<>();
    for (int s = 0; s < wording.strategies().size(); s++) {
      StrategyPair pair = new StrategyPair(s, terms.against());
      if (s != terms.against()) {
        double[] benefits =
            rows.stream()
                .mapToDouble(
                    row ->
                        row.result
                            .trial()
                            .increment(pair)
                            .netBenefit(columns(row).worth().orElseThrow()))
                .toArray();
        bars.add(Layer.bars(wording.strategy(s), s, benefits));
      }
    }
    return Chart.of(
        id,
        Message.of("view.against", wording.strategy(terms.against())),
        Axis.money(Message.of("view.net_benefit"), wording.currency()),
        Axis.categories(Text.EMPTY, rows.stream().map(Row::label).toList()),
        bars);
  }

  private OptionalInt best(Row row) {
    return columns(row).best(row.result.trial());
  }

  ResultColumns columns(Row row) {
    return new ResultColumns(model(row), terms.against(), terms.worth(model(row)));
  }

  private static Model model(Row row) {
    return row.result.population().model();
  }
}
