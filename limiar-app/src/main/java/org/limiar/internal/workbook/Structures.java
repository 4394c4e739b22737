package org.limiar.internal.workbook;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.limiar.internal.formula.Formula;
import org.limiar.internal.model.Markov;
import org.limiar.internal.model.Model;
import org.limiar.internal.model.Outcome;
import org.limiar.internal.model.Strategy;
import org.limiar.internal.model.Structure;
import org.limiar.internal.model.Totals;
import org.limiar.internal.model.Tree;
import org.limiar.internal.text.Message;
import org.limiar.internal.text.Text;

/** Writes a model's structure for every run, and gives each run's totals by outcome. */
final class Structures {
  private final Sheets sheets;
  private final Model model;
  private final List<Run> runs;
  private final List<Outcome> paid;
  private final Schedule payments;

  Structures(Sheets sheets, Model model, List<Run> runs) {
    this.sheets = sheets;
    this.model = model;
    this.runs = runs;
    paid = model.outcomes().stream().filter(outcome -> outcome.parts().isEmpty()).toList();
    Text title = Message.of("workbook.payments");
    payments =
        new Schedule(sheets, sheets.payments, runs, title, Message.of("workbook.payments_note"));
  }

  /** Throws for a kind of model that formulas cannot follow. */
  static void admit(Model model) {
    Structure structure = model.structure();
    boolean known =
        structure instanceof Markov || structure instanceof Tree || structure instanceof Totals;
    if (!known || model.markov().filter(markov -> markov.patients().areSimulated()).isPresent()) {
      throw new NotLive("X101", structure.position());
    }
  }

  /** With upfront payments. */
  List<Map<String, Amounts>> write() {
    List<Map<String, Amounts>> totals =
        model.structure() instanceof Tree tree
            ? trees(tree)
            : model.structure() instanceof Totals closed ? closed(closed) : cohorts();
    payments.part(
        Message.of("workbook.upfront"),
        Message.of("workbook.strategy"),
        Message.of("workbook.outcome"));
    for (Strategy strategy : model.strategies()) {
      if (strategy instanceof Strategy.Plain plain) {
        paid.forEach(outcome -> upfront(plain, outcome, totals));
      }
    }
    return totals;
  }

  private void upfront(Strategy.Plain plain, Outcome outcome, List<Map<String, Amounts>> totals) {
    Formula formula = plain.upfront().amounts().get(outcome.name());
    if (formula == null) {
      return;
    }
    Predicate<Run> pays = run -> run.strategy().name().equals(plain.name());
    List<Term> cells =
        payments.line(
            Text.of(plain.label()),
            Text.of(outcome.label()),
            formula,
            run -> pays.test(run) ? run.place().term(formula) : Schedule.ABSENT);
    for (Run run : runs.stream().filter(pays).toList()) {
      Amounts amount = Amounts.atOnce(cells.get(run.index()));
      totals.get(run.index()).merge(outcome.name(), amount, Amounts::plus);
    }
  }

  private List<Map<String, Amounts>> closed(Totals closed) {
    List<Map<String, Amounts>> totals = new ArrayList<>();
    runs.forEach(run -> totals.add(new HashMap<>()));
    payments.part(Message.of("workbook.closed"), Message.of("workbook.outcome"), Text.EMPTY);
    for (Outcome outcome : paid) {
      Formula formula = closed.totals().amounts().get(outcome.name());
      if (formula != null) {
        List<Term> cells =
            payments.line(
                Text.of(outcome.label()), Text.EMPTY, formula, run -> run.place().term(formula));
        for (Run run : runs) {
          totals.get(run.index()).put(outcome.name(), Amounts.atOnce(cells.get(run.index())));
        }
      }
    }
    return totals;
  }

  private List<Map<String, Amounts>> cohorts() {
    MarkovCells cells = new MarkovCells(sheets, model, runs, payments);
    List<List<Term>> starts = cells.transitions.starts();
    return runs.stream()
        .map(
            run ->
                trace(
                    cells, run, run.label(), starts.stream().map(s -> s.get(run.index())).toList()))
        .toList();
  }

  private List<Map<String, Amounts>> trees(Tree tree) {
    TreeSheet sheet = new TreeSheet(sheets, model, tree, paid);
    Optional<MarkovCells> markov =
        model.markov().map(unused -> new MarkovCells(sheets, model, runs, payments));
    List<Map<String, Amounts>> totals = new ArrayList<>();
    for (Run run : runs) {
      Tree.Node root = tree.root(run.strategy().name());
      Map<String, Map<String, Amounts>> entered = new LinkedHashMap<>();
      for (String state : root.entries()) {
        MarkovCells cells = markov.orElseThrow();
        List<Term> start =
            cells.markov.stateNames().stream().map(n -> Term.of(n.equals(state) ? 1 : 0)).toList();
        entered.put(state, trace(cells, run, Sheets.joined(run.label(), Text.of(state)), start));
      }
      totals.add(sheet.write(run, root, entered));
    }
    return totals;
  }

  private Map<String, Amounts> trace(MarkovCells cells, Run run, Text name, List<Term> start) {
    return new TraceSheet(sheets, cells, run, name)
        .write(start, paid, outcome -> Settings.discount(model, outcome, run.place()));
  }
}
