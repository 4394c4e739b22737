package org.limiar.internal.app.workbook;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.limiar.internal.app.code.WorkbookCodes;
import org.limiar.internal.app.structure.markov.MarkovCells;
import org.limiar.internal.app.structure.markov.TraceSheet;
import org.limiar.internal.app.structure.tree.TreeSheet;
import org.limiar.internal.app.workbook.formulas.FormulaTable;
import org.limiar.internal.app.workbook.formulas.SettingCells;
import org.limiar.internal.app.workbook.formulas.SharedSheets;
import org.limiar.internal.app.workbook.formulas.StrategyColumn;
import org.limiar.internal.app.workbook.formulas.TotalCells;
import org.limiar.internal.app.workbook.xlsx.CellFormula;
import org.limiar.internal.app.workbook.xlsx.NotLiveException;
import org.limiar.internal.formula.Formula;
import org.limiar.internal.model.Model;
import org.limiar.internal.model.Outcome;
import org.limiar.internal.model.Strategy;
import org.limiar.internal.model.Structure;
import org.limiar.internal.structure.markov.Markov;
import org.limiar.internal.structure.totals.Totals;
import org.limiar.internal.structure.tree.Tree;
import org.limiar.internal.text.Message;
import org.limiar.internal.text.Text;

/** Writes a model's structure for every run, and gives each run's totals by outcome. */
final class StructureSheets {
  private final SharedSheets sheets;
  private final Model model;
  private final List<StrategyColumn> runs;
  private final List<Outcome> paid;
  private final FormulaTable payments;

  StructureSheets(SharedSheets sheets, Model model, List<StrategyColumn> runs) {
    this.sheets = sheets;
    this.model = model;
    this.runs = runs;
    paid = model.outcomes().stream().filter(outcome -> outcome.parts().isEmpty()).toList();
    Text title = Message.of("workbook.payments");
    payments =
        new FormulaTable(
            sheets, sheets.payments, runs, title, Message.of("workbook.payments_note"));
  }

  /** Throws for a kind of model that formulas cannot follow. */
  static void admit(Model model) {
    Structure structure = model.structure();
    boolean known =
        structure instanceof Markov || structure instanceof Tree || structure instanceof Totals;
    if (!known || model.markov().filter(markov -> markov.patients().areSimulated()).isPresent()) {
      throw new NotLiveException(WorkbookCodes.KIND_HAS_NO_FORMULAS, structure.position());
    }
  }

  /** With upfront payments. */
  List<Map<String, TotalCells>> write() {
    List<Map<String, TotalCells>> totals =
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

  private void upfront(
      Strategy.Plain plain, Outcome outcome, List<Map<String, TotalCells>> totals) {
    Formula formula = plain.upfront().amounts().get(outcome.name());
    if (formula == null) {
      return;
    }
    Predicate<StrategyColumn> pays = run -> run.strategy().name().equals(plain.name());
    List<CellFormula> cells =
        payments.line(
            Text.of(plain.label()),
            Text.of(outcome.label()),
            formula,
            run -> pays.test(run) ? run.place().term(formula) : FormulaTable.ABSENT);
    for (StrategyColumn run : runs.stream().filter(pays).toList()) {
      TotalCells amount = TotalCells.atOnce(cells.get(run.index()));
      totals.get(run.index()).merge(outcome.name(), amount, TotalCells::plus);
    }
  }

  private List<Map<String, TotalCells>> closed(Totals closed) {
    List<Map<String, TotalCells>> totals = new ArrayList<>();
    runs.forEach(run -> totals.add(new HashMap<>()));
    payments.part(Message.of("workbook.closed"), Message.of("workbook.outcome"), Text.EMPTY);
    for (Outcome outcome : paid) {
      Formula formula = closed.totals().amounts().get(outcome.name());
      if (formula != null) {
        List<CellFormula> cells =
            payments.line(
                Text.of(outcome.label()), Text.EMPTY, formula, run -> run.place().term(formula));
        for (StrategyColumn run : runs) {
          totals.get(run.index()).put(outcome.name(), TotalCells.atOnce(cells.get(run.index())));
        }
      }
    }
    return totals;
  }

  private List<Map<String, TotalCells>> cohorts() {
    MarkovCells cells = new MarkovCells(sheets, model, runs, payments);
    List<List<CellFormula>> starts = cells.transitions.starts();
    return runs.stream()
        .map(
            run ->
                trace(
                    cells, run, run.label(), starts.stream().map(s -> s.get(run.index())).toList()))
        .toList();
  }

  private List<Map<String, TotalCells>> trees(Tree tree) {
    TreeSheet sheet = new TreeSheet(sheets, model, tree, paid);
    Optional<MarkovCells> markov =
        model.markov().map(unused -> new MarkovCells(sheets, model, runs, payments));
    List<Map<String, TotalCells>> totals = new ArrayList<>();
    for (StrategyColumn run : runs) {
      Tree.Node root = tree.root(run.strategy().name());
      Map<String, Map<String, TotalCells>> entered = new LinkedHashMap<>();
      for (String state : root.entries()) {
        MarkovCells cells = markov.orElseThrow();
        List<CellFormula> start =
            cells.markov.stateNames().stream()
                .map(n -> CellFormula.of(n.equals(state) ? 1 : 0))
                .toList();
        entered.put(
            state, trace(cells, run, SharedSheets.joined(run.label(), Text.of(state)), start));
      }
      totals.add(sheet.write(run, root, entered));
    }
    return totals;
  }

  private Map<String, TotalCells> trace(
      MarkovCells cells, StrategyColumn run, Text name, List<CellFormula> start) {
    return new TraceSheet(sheets, cells, run, name)
        .write(start, paid, outcome -> SettingCells.discount(model, outcome, run.place()));
  }
}
