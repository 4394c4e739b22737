package org.limiar.internal.app.workbook;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.apache.poi.ss.util.CellRangeAddress;
import org.limiar.internal.analysis.run.BaseCase;
import org.limiar.internal.app.code.WorkbookCodes;
import org.limiar.internal.app.structure.StructureView;
import org.limiar.internal.app.workbook.formulas.CheckSheet;
import org.limiar.internal.app.workbook.formulas.FormulaTable;
import org.limiar.internal.app.workbook.formulas.LiveStructure;
import org.limiar.internal.app.workbook.formulas.NameScope;
import org.limiar.internal.app.workbook.formulas.SettingCells;
import org.limiar.internal.app.workbook.formulas.SharedSheets;
import org.limiar.internal.app.workbook.formulas.StrategyColumn;
import org.limiar.internal.app.workbook.formulas.TotalCells;
import org.limiar.internal.app.workbook.xlsx.Book;
import org.limiar.internal.app.workbook.xlsx.CellContent;
import org.limiar.internal.app.workbook.xlsx.CellFormat;
import org.limiar.internal.app.workbook.xlsx.CellFormula;
import org.limiar.internal.app.workbook.xlsx.ExportedFile;
import org.limiar.internal.app.workbook.xlsx.NotLiveException;
import org.limiar.internal.app.workbook.xlsx.Sheet;
import org.limiar.internal.app.workbook.xlsx.XlsxFile;
import org.limiar.internal.engine.StrategyRun;
import org.limiar.internal.engine.Work;
import org.limiar.internal.formula.Formula;
import org.limiar.internal.model.Model;
import org.limiar.internal.model.Outcome;
import org.limiar.internal.model.Strategy;
import org.limiar.internal.model.Subgroup;
import org.limiar.internal.text.Figure;
import org.limiar.internal.text.Language;
import org.limiar.internal.text.Message;
import org.limiar.internal.text.Position;
import org.limiar.internal.text.Text;

/** A whole model as formulas, from the inputs to the ICER. */
final class LiveBook {
  static final int MOST_SUBGROUPS = 30;

  private final BaseCase base;
  private final Model model;
  private final Book book;
  private final Sheet results;
  private final SharedSheets sheets;
  private final NameScope everyone;

  private final List<Map<String, TotalCells>> byRun = new ArrayList<>();
  private final List<SubgroupCells> groups = new ArrayList<>();
  private final List<CheckSheet.EngineTotal> engineTotals = new ArrayList<>();

  /** A subgroup, or everyone. Runs and the shares of mixes are by the strategy's name. */
  private record SubgroupCells(
      NameScope scope,
      Map<String, StrategyColumn> runs,
      Map<String, Map<String, CellFormula>> mixes) {}

  private LiveBook(BaseCase base, Language language) {
    this.base = base;
    model = base.model();
    book = new Book(model.metadata().title(), language);
    results = book.sheet(Message.of("workbook.results")).widths(38, 20, 20, 20, 22);
    sheets = new SharedSheets(book, model);
    everyone = new NameScope(sheets, model.definitions()).listed();
  }

  /** Throws {@link NotLiveException} rather than give formulas that disagree with the engine. */
  static ExportedFile of(Model model, Text variant, Language language, Work work) {
    LiveStructure structure = StructureView.of(model).workbook();
    if (model.study().subgroups().size() > MOST_SUBGROUPS) {
      throw new NotLiveException(
          WorkbookCodes.TOO_MANY_SUBGROUPS,
          Position.NOWHERE,
          model.study().subgroups().size(),
          MOST_SUBGROUPS);
    }
    BaseCase base = BaseCase.of(model, work);
    return new ExportedFile(
        new LiveBook(base, language).write(structure, variant), true, base.warnings());
  }

  private byte[] write(LiveStructure structure, Text variant) {
    settings();
    groups();
    LiveStructure.RunWriter writer = structure.write(sheets);
    sheets.runs.forEach(run -> byRun.add(new HashMap<>(writer.write(run))));
    upfrontPayments();
    CoverSheet.write(results, base, variant);
    int status = results.addRows(3) + 1;
    Sheet bySubgroup = book.sheet(Message.of("workbook.subgroups")).widths(38);
    TotalsTable totals = totals(true, bySubgroup);
    ComparisonSheet comparison = new ComparisonSheet(book, model, totals);
    comparison.write(everyone);
    if (model.structure().discreteTime().isPresent()) {
      totals(false, bySubgroup);
    }
    SettingCells.population(model, everyone).ifPresent(size -> scaled(totals, size));
    sheets.checks.writeShares().ifPresent(word -> status(status + 1, "workbook.sums", word));
    status(status, "workbook.against", sheets.checks.writeTotals(engineTotals));
    CoverSheet.origin(results, model);
    sheets.finish();

    return XlsxFile.of(book, () -> verify(comparison.statuses()));
  }

  /** Asked for here first, so that all subgroups and strategies share their cells. */
  private void settings() {
    SettingCells.thresholds(model, everyone);
    if (model.structure().discreteTime().isPresent()) {
      model.outcomes().forEach(outcome -> SettingCells.discount(model, outcome, everyone));
    }
    mixes(everyone, false);
  }

  private Map<String, Map<String, CellFormula>> mixes(NameScope scope, boolean checked) {
    Map<String, Map<String, CellFormula>> mixes = new HashMap<>();
    for (Strategy strategy : model.strategies()) {
      if (strategy instanceof Strategy.Mix mix) {
        Map<String, CellFormula> shares = SettingCells.shares(mix, scope);
        mixes.put(mix.name(), shares);
        if (checked) {
          List<CellFormula> all = List.copyOf(shares.values());
          Text what = Message.of("model.shares_of", mix.label());
          sheets.checks.shares(what, scope.label(), all, CellFormula.sum(all), false);
        }
      }
    }
    return mixes;
  }

  private void groups() {
    List<NameScope> scopes = new ArrayList<>();
    for (Subgroup subgroup : model.study().subgroups()) {
      scopes.add(everyone.within(subgroup.label(), model.in(subgroup).definitions()).listed());
    }
    for (NameScope scope : scopes.isEmpty() ? List.of(everyone) : scopes) {
      SubgroupCells group = new SubgroupCells(scope, new HashMap<>(), mixes(scope, true));
      for (Strategy strategy : model.strategies()) {
        if (strategy instanceof Strategy.Plain plain) {
          NameScope own =
              scope.within(plain.label(), scope.definitions().with(plain.set())).listed();
          StrategyColumn run = new StrategyColumn(sheets.runs.size(), plain, own);
          sheets.runs.add(run);
          group.runs.put(plain.name(), run);
        }
      }
      groups.add(group);
    }
  }

  private void upfrontPayments() {
    sheets.payments.part("upfront", "strategy", "outcome");
    for (Strategy strategy : model.strategies()) {
      if (strategy instanceof Strategy.Plain plain) {
        sheets.paid().forEach(outcome -> upfrontPayment(plain, outcome));
      }
    }
  }

  private void upfrontPayment(Strategy.Plain plain, Outcome outcome) {
    Formula formula = plain.upfront().amounts().get(outcome.name());
    if (formula == null) {
      return;
    }
    Predicate<StrategyColumn> pays = run -> run.strategy().name().equals(plain.name());
    List<CellFormula> cells =
        sheets.payments.line(
            Text.of(plain.label()),
            Text.of(outcome.label()),
            formula,
            run -> pays.test(run) ? run.scope().term(formula) : FormulaTable.ABSENT);
    for (StrategyColumn run : sheets.runs.stream().filter(pays).toList()) {
      TotalCells amount = TotalCells.atOnce(cells.get(run.index()));
      byRun.get(run.index()).merge(outcome.name(), amount, TotalCells::plus);
    }
  }

  /** The word for totals that are or are not discounted; empty for a model without time. */
  private Text discounting(boolean discounted) {
    return model.structure().discreteTime().isEmpty()
        ? Text.EMPTY
        : Message.of(discounted ? "workbook.discounted" : "workbook.undiscounted");
  }

  private TotalsTable totals(boolean discounted, Sheet detail) {
    Text kind = discounting(discounted);
    Text whose =
        model.structure().perPerson()
            ? Message.of("workbook.per_person")
            : Message.of("workbook.totals");
    Text title = SharedSheets.joined(whose, kind);
    TotalsTable.Content content =
        model.study().subgroups().isEmpty()
            ? content(groups.get(0), discounted)
            : pooled(discounted, detail, kind);
    TotalsTable table = TotalsTable.write(results, title, model, content);
    for (int s = 0; s < model.strategies().size(); s++) {
      StrategyRun run = base.runs().get(s);
      for (int o = 0; o < model.outcomes().size(); o++) {
        engineTotals.add(
            new CheckSheet.EngineTotal(
                SharedSheets.joined(Text.of(model.outcomes().get(o).label()), kind),
                Text.of(model.strategies().get(s).label()),
                table.entry(s, o),
                (discounted ? run.totals() : run.undiscounted())[o]));
      }
    }
    return table;
  }

  private TotalsTable.Content content(SubgroupCells group, boolean discounted) {
    List<String> names = model.strategyNames();
    return (table, s, o) -> {
      StrategyColumn run = group.runs.get(names.get(s));
      if (run != null) {
        String outcome = model.outcomes().get(o).name();
        return byRun.get(run.index()).getOrDefault(outcome, TotalCells.NONE).get(discounted);
      }
      List<CellFormula> terms = new ArrayList<>();
      Objects.requireNonNull(group.mixes.get(names.get(s)))
          .forEach((part, share) -> terms.add(share.times(table.cell(names.indexOf(part), o))));
      return CellFormula.sum(terms);
    };
  }

  /** Results per person are averaged over the subgroups; those of whole populations are added. */
  private TotalsTable.Content pooled(boolean discounted, Sheet detail, Text kind) {
    if (discounted) {
      detail.title(Message.of("workbook.subgroups")).note(Message.of("workbook.subgroups_note"));
    }
    List<TotalsTable> tables = new ArrayList<>();
    for (SubgroupCells group : groups) {
      Text title = SharedSheets.joined(group.scope.label(), kind);
      tables.add(TotalsTable.write(detail, title, model, content(group, discounted)));
    }
    List<CellFormula> weights =
        model.study().subgroups().stream()
            .map(group -> SettingCells.weight(group, everyone))
            .toList();
    return (table, s, o) -> {
      CellFormula sum =
          CellFormula.sum(
              IntStream.range(0, tables.size())
                  .mapToObj(g -> weights.get(g).times(tables.get(g).cell(s, o)))
                  .toList());
      return model.structure().perPerson() ? sum.over(CellFormula.sum(weights)) : sum;
    };
  }

  private void scaled(TotalsTable totals, CellFormula population) {
    Text title = SharedSheets.joined(Message.of("workbook.for_population"), discounting(true));
    TotalsTable.write(results, title, model, (table, s, o) -> population.times(totals.cell(s, o)));
  }

  private void status(int row, String key, CellFormula word) {
    results.put(row, 0, Message.of(key), CellFormat.LABEL);
    results.put(row, 1, word, CellFormat.VALUE);
    results.alarms.put(
        new CellRangeAddress(row, row, 1, 1), Message.of("workbook.failed").in(book.language));
  }

  private void verify(List<CellContent> statuses) {
    for (CheckSheet.EngineTotal total : engineTotals) {
      if (!total.holds()) {
        double found = total.cell().number();
        throw disagreement(
            SharedSheets.joined(total.where(), total.what()),
            Double.isNaN(found) ? Message.of("workbook.an_error") : Figure.significant(found, 15),
            Figure.significant(total.expected(), 15));
      }
    }
    for (int s = 0; s < statuses.size(); s++) {
      Text expected = ComparisonSheet.word(base.frontier().status(s));
      String found = String.valueOf(statuses.get(s).value);
      if (!found.equals(expected.in(book.language))) {
        throw disagreement(Text.of(model.strategies().get(s).label()), Text.of(found), expected);
      }
    }
  }

  private static NotLiveException disagreement(Text what, Text found, Text expected) {
    return new NotLiveException(
        WorkbookCodes.RESULTS_DISAGREE, Position.NOWHERE, what, found, expected);
  }
}
