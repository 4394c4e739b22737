package org.limiar.internal.app.structure.totals;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.limiar.internal.analysis.run.BaseCase;
import org.limiar.internal.analysis.run.RunResult;
import org.limiar.internal.app.present.Block;
import org.limiar.internal.app.structure.RunDetails;
import org.limiar.internal.app.structure.StructureView;
import org.limiar.internal.app.workbook.formulas.LiveStructure;
import org.limiar.internal.app.workbook.formulas.SharedSheets;
import org.limiar.internal.app.workbook.formulas.TotalCells;
import org.limiar.internal.app.workbook.xlsx.CellFormula;
import org.limiar.internal.formula.Formula;
import org.limiar.internal.model.Outcome;
import org.limiar.internal.structure.totals.Totals;
import org.limiar.internal.text.Message;
import org.limiar.internal.text.Text;

/** A closed-form model, which has neither time nor a diagram. */
public record TotalsView(Totals totals) implements StructureView {
  @Override
  public Text description() {
    return Message.of("report.totals");
  }

  @Override
  public List<Text> conventions() {
    return List.of();
  }

  @Override
  public List<Block> diagram(RunResult run) {
    return List.of();
  }

  @Override
  public Map<String, Text> definitions() {
    return Map.of();
  }

  @Override
  public List<String> countedStates() {
    return List.of();
  }

  @Override
  public List<Block> results(BaseCase base) {
    return List.of();
  }

  @Override
  public RunDetails details(BaseCase base) {
    return RunDetails.NONE;
  }

  @Override
  public LiveStructure workbook() {
    return this::write;
  }

  private LiveStructure.RunWriter write(SharedSheets sheets) {
    sheets.payments.part("closed", "outcome");
    Map<String, List<CellFormula>> lines = new HashMap<>();
    for (Outcome outcome : sheets.paid()) {
      Formula formula = totals.totals().amounts().get(outcome.name());
      if (formula != null) {
        lines.put(
            outcome.name(),
            sheets.payments.line(
                Text.of(outcome.label()), Text.EMPTY, formula, run -> run.scope().term(formula)));
      }
    }
    return run ->
        lines.entrySet().stream()
            .collect(
                Collectors.toMap(
                    Map.Entry::getKey,
                    line -> TotalCells.atOnce(line.getValue().get(run.index()))));
  }
}
