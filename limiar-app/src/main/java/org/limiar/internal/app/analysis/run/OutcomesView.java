package org.limiar.internal.app.analysis.run;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.limiar.internal.analysis.run.BaseCase;
import org.limiar.internal.app.comparison.Wording;
import org.limiar.internal.app.present.Block;
import org.limiar.internal.app.present.Json;
import org.limiar.internal.app.present.Table;
import org.limiar.internal.app.present.TableColumns;
import org.limiar.internal.app.structure.StructureView;
import org.limiar.internal.comparison.CostBenefit;
import org.limiar.internal.comparison.Increment;
import org.limiar.internal.engine.StrategyRun;
import org.limiar.internal.engine.Timeline;
import org.limiar.internal.model.Model;
import org.limiar.internal.model.Valuation;
import org.limiar.internal.text.Figure;
import org.limiar.internal.text.Message;
import org.limiar.internal.text.Text;

/** Every outcome's totals, the events averted, and the balance in money. */
record OutcomesView(BaseCase base) {
  /** With more states than this, entries into them are no summary. */
  private static final int MOST_STATES_LISTED = 12;

  List<Block> blocks() {
    Model model = base.model();
    Valuation valuation = model.valuation();
    int compared = (valuation.hasCost() ? 1 : 0) + (valuation.hasEffect() ? 1 : 0);
    Table.Builder totals = totals();
    List<Block> blocks = new ArrayList<>();
    blocks.add(
        (model.outcomes().size() > compared ? totals.terminalRows(24) : totals.reportOnly())
            .build());
    if (CostBenefit.appliesTo(model) && model.strategies().size() > 1) {
      blocks.add(costBenefit());
    }
    Table averted = averted();
    if (!averted.rows().isEmpty()) {
      blocks.add(averted);
    }
    List<Text> breakEven = new ArrayList<>();
    for (int s = 1; s < model.strategies().size(); s++) {
      Text name = new Wording(model).strategy(s);
      base.breakEvenYear(s).ifPresent(year -> breakEven.add(Message.of("run.in_year", name, year)));
    }
    if (!breakEven.isEmpty()) {
      blocks.add(Block.paragraph(Message.of("run.break_even", Text.joined("; ", breakEven))));
    }
    return blocks;
  }

  Map<String, Object> json(int strategy) {
    Model model = base.model();
    Map<String, Object> averted = new LinkedHashMap<>();
    new Wording(model)
        .events()
        .forEach(o -> averted.put(model.outcomes().get(o).name(), base.averted(strategy, o)));
    OptionalInt year = base.breakEvenYear(strategy);
    Map<String, Object> json =
        Json.object(
            "averted_undiscounted",
            averted,
            "break_even_year",
            year.isPresent() ? year.getAsInt() : null);
    Timeline timeline = base.runs().get(strategy).timeline();
    if (timeline != null) {
      json.put("entries", Json.byName(timeline.states(), timeline::totalEntries));
    }
    if (CostBenefit.appliesTo(model)) {
      CostBenefit money = CostBenefit.of(model, base.totals(strategy), base.totals(0));
      json.put(
          "cost_benefit",
          Json.object(
              "spent", money.spent(),
              "saved", money.saved(),
              "net", money.net(),
              "saved_per_spent", money.savedPerUnitSpent(),
              "spent_per_saved", money.spentPerUnitSaved()));
    }
    return json;
  }

  private Table.Builder totals() {
    Wording words = new Wording(base.model());
    Table.Builder table =
        Table.builder("outcomes", Message.of("run.all_outcomes"))
            .columns(
                Message.of("run.outcome"),
                Message.of("view.strategy"),
                Message.of("run.discounted"),
                Message.of("run.undiscounted"));
    base.population().ifPresent(size -> table.columns(Message.of("run.for_people", size)));
    for (int o = 0; o < base.model().outcomes().size(); o++) {
      for (int s = 0; s < base.runs().size(); s++) {
        StrategyRun run = base.runs().get(s);
        List<Text> row = new ArrayList<>(List.of(words.outcome(o), words.strategy(s)));
        row.add(words.amount(o, run.totals()[o]));
        row.add(words.amount(o, run.undiscounted()[o]));
        if (base.population().isPresent()) {
          row.add(words.amount(o, run.totals()[o] * base.population().getAsDouble()));
        }
        table.row(row);
      }
    }
    return base.population().isPresent() ? table.note(Message.of("run.population_note")) : table;
  }

  private Table costBenefit() {
    Wording words = new Wording(base.model());
    IntFunction<CostBenefit> money =
        s -> CostBenefit.of(base.model(), base.totals(s), base.totals(0));
    return TableColumns.of(IntStream.range(1, base.runs().size()).boxed().toList())
        .add(Message.of("view.strategy"), words::strategy)
        .add(Message.of("run.spent"), s -> words.money(money.apply(s).spent()))
        .add(Message.of("run.saved"), s -> words.money(money.apply(s).saved()))
        .add(Message.of("run.net"), s -> words.money(money.apply(s).net()))
        .add(Message.of("run.saved_per_spent"), s -> ratio(money.apply(s).savedPerUnitSpent()))
        .add(Message.of("run.spent_per_saved"), s -> ratio(money.apply(s).spentPerUnitSaved()))
        .table("cost_benefit", Message.of("run.cost_benefit", words.strategy(0)))
        .build();
  }

  private static Text ratio(OptionalDouble ratio) {
    return ratio.isPresent() ? Figure.significant(ratio.getAsDouble(), 3) : Text.EMPTY;
  }

  private Table averted() {
    Model model = base.model();
    Wording words = new Wording(model);
    Table.Builder table =
        Table.builder("averted", Message.of("run.averted", words.strategy(0)))
            .columns(
                Message.of("view.strategy"),
                Message.of("run.event"),
                Message.of(model.structure().perPerson() ? "run.per_person" : "run.in_total"));
    base.population().ifPresent(size -> table.columns(Message.of("run.for_people", size)));
    List<String> states = StructureView.of(model).countedStates();
    Timeline usual = base.runs().get(0).timeline();
    for (int s = 1; s < model.strategies().size(); s++) {
      for (int o : words.events()) {
        avertedRow(table, s, words.outcome(o), base.averted(s, o));
      }
      Timeline own = base.runs().get(s).timeline();
      if (usual != null && own != null && states.size() <= MOST_STATES_LISTED) {
        for (String name : states) {
          int state = own.states().indexOf(name);
          double fewer = Increment.difference(usual.totalEntries(state), own.totalEntries(state));
          if (fewer != 0) {
            avertedRow(table, s, Message.of("run.entries", name), fewer);
          }
        }
      }
    }
    return table.note(Message.of("run.averted_note")).terminalRows(16).build();
  }

  private void avertedRow(Table.Builder table, int strategy, Text event, double averted) {
    Text name = new Wording(base.model()).strategy(strategy);
    List<Text> row = new ArrayList<>(List.of(name, event, Figure.significant(averted, 4)));
    base.population().ifPresent(size -> row.add(Figure.fixed(averted * size, 1)));
    table.row(row);
  }
}
