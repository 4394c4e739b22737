package org.limiar.internal.app.analysis.histories;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.limiar.internal.analysis.Subject;
import org.limiar.internal.app.analysis.SubjectView;
import org.limiar.internal.app.comparison.Wording;
import org.limiar.internal.app.present.Block;
import org.limiar.internal.app.present.Json;
import org.limiar.internal.app.present.Output;
import org.limiar.internal.app.present.Section;
import org.limiar.internal.app.present.Table;
import org.limiar.internal.engine.ParameterSets;
import org.limiar.internal.engine.StrategyRun;
import org.limiar.internal.engine.Work;
import org.limiar.internal.evaluate.Evaluator;
import org.limiar.internal.model.Model;
import org.limiar.internal.model.Strategy;
import org.limiar.internal.structure.markov.Markov;
import org.limiar.internal.structure.markov.patient.Histories;
import org.limiar.internal.text.Figure;
import org.limiar.internal.text.Message;
import org.limiar.internal.text.Problem;
import org.limiar.internal.text.Text;

/** Patients' histories, each under one strategy after another. */
final class HistoriesView {
  private record Entry(String subgroup, int strategy, Histories.History history) {}

  private final Subject subject;
  private final Model model;
  private final Markov markov;
  private final Wording wording;
  private final List<String> traits;

  /** {@code model} is the subject's, made to keep histories. */
  HistoriesView(Subject subject, Model model) {
    this.subject = subject;
    this.model = model;
    markov = model.markov().orElseThrow();
    wording = new Wording(model);
    traits = markov.patients().names();
  }

  Output output(Work work) {
    List<Entry> entries = new ArrayList<>();
    for (Model.Part part : model.parts()) {
      entries.addAll(entries(part, work));
    }
    List<Problem> warnings = Evaluator.of(model).warnings(ParameterSets.BASE);
    Section section =
        Section.of(
            Message.of("histories.title"),
            Block.problems(warnings),
            steps(entries),
            totals(entries));
    return new Output(
        SubjectView.document(subject, section),
        Json.object(
            "histories",
            entries.stream().map(this::json).toList(),
            "seed",
            markov.patients().seed(),
            "warnings",
            warnings));
  }

  /** A mix has no patients of its own. */
  private List<Entry> entries(Model.Part part, Work work) {
    List<StrategyRun> runs = Evaluator.of(part.model()).runs(ParameterSets.BASE, work);
    List<Entry> entries = new ArrayList<>();
    for (int s = 0; s < runs.size(); s++) {
      if (model.strategies().get(s) instanceof Strategy.Plain) {
        for (Histories.History history :
            runs.get(s).detail(Histories.class).map(Histories::all).orElse(List.of())) {
          entries.add(new Entry(part.name(), s, history));
        }
      }
    }
    entries.sort(Comparator.comparingInt(entry -> entry.history.patient()));
    return entries;
  }

  private Table steps(List<Entry> entries) {
    Table.Builder table =
        table("histories", Text.EMPTY)
            .columns(markov.cycle().unit().heading(), Message.of("run.state"))
            .columns(traits.stream().map(Text::of).toList());
    for (Entry entry : entries) {
      for (Histories.Step step : entry.history.steps()) {
        List<Text> cells = cells(entry);
        cells.add(Figure.significant(markov.cycle().unit().fromYears(step.years()), 4));
        cells.add(Text.of(markov.states().get(step.state()).name()));
        Arrays.stream(step.traits()).forEach(value -> cells.add(Figure.significant(value, 4)));
        table.row(cells);
      }
    }
    return table
        .note(Message.of("histories.steps", Long.toString(markov.patients().seed())))
        .build();
  }

  private Table totals(List<Entry> entries) {
    Table.Builder table =
        table("patient-totals", Message.of("histories.totals"))
            .columns(Message.of("histories.from"))
            .columns(
                IntStream.range(0, model.outcomes().size()).mapToObj(wording::outcome).toList());
    for (Entry entry : entries) {
      List<Text> cells = cells(entry);
      cells.add(Text.of(markov.states().get(entry.history.steps().get(0).state()).name()));
      double[] totals = entry.history.totals();
      IntStream.range(0, totals.length).forEach(o -> cells.add(wording.amount(o, totals[o])));
      table.row(cells);
    }
    return table.note(Message.of("histories.scope")).build();
  }

  private Table.Builder table(String id, Text title) {
    Table.Builder table = Table.builder(id, title);
    if (!model.study().subgroups().isEmpty()) {
      table.columns(Message.of("histories.subgroup"));
    }
    return table.columns(Message.of("histories.patient"), Message.of("view.strategy"));
  }

  private List<Text> cells(Entry entry) {
    List<Text> cells = new ArrayList<>();
    if (!model.study().subgroups().isEmpty()) {
      cells.add(Text.of(entry.subgroup));
    }
    cells.addAll(List.of(Figure.of(entry.history.patient()), wording.strategy(entry.strategy)));
    return cells;
  }

  private Map<String, Object> json(Entry entry) {
    return Json.object(
        "patient", entry.history.patient(),
        "strategy", model.strategies().get(entry.strategy).name(),
        "subgroup", entry.subgroup.isEmpty() ? null : entry.subgroup,
        "totals", Json.byName(model.outcomeNames(), o -> entry.history.totals()[o]),
        "steps", entry.history.steps().stream().map(this::json).toList());
  }

  private Map<String, Object> json(Histories.Step step) {
    return Json.object(
        "years", step.years(),
        "state", markov.states().get(step.state()).name(),
        "values", Json.byName(traits, t -> step.traits()[t]));
  }
}
