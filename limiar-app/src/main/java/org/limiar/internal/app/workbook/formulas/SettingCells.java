package org.limiar.internal.app.workbook.formulas;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.limiar.internal.app.workbook.xlsx.CellFormula;
import org.limiar.internal.formula.Formula;
import org.limiar.internal.model.Discount;
import org.limiar.internal.model.Model;
import org.limiar.internal.model.Outcome;
import org.limiar.internal.model.Strategy;
import org.limiar.internal.model.Subgroup;
import org.limiar.internal.text.Message;
import org.limiar.internal.text.Text;

/** The named cells of what a model file sets outside its parameters. */
public final class SettingCells {
  private SettingCells() {}

  public static List<CellFormula> thresholds(Model model, NameScope scope) {
    int count = model.metadata().thresholds().size();
    return IntStream.range(0, count).mapToObj(index -> threshold(model, index, scope)).toList();
  }

  public static CellFormula threshold(Model model, int index, NameScope scope) {
    Text name = Message.of("workbook.threshold_name", index == 0 ? "" : "_" + (index + 1));
    return scope.setting(
        name, Message.of("workbook.threshold"), model.metadata().thresholds().get(index));
  }

  /**
   * A cell for each step's rate. The parts of a sum share its cells, also those that a perspective
   * leaves out.
   */
  public static List<CellFormula> discount(Model model, Outcome outcome, NameScope scope) {
    Outcome owner =
        model.outcomes().stream()
            .filter(sum -> !sum.parts().isEmpty() && sum.discount().equals(outcome.discount()))
            .findFirst()
            .orElse(outcome);
    List<CellFormula> rates = new ArrayList<>();
    for (Discount.Step step : owner.discount().steps()) {
      boolean first = rates.isEmpty();
      Text name =
          Message.of(
              "workbook.discount_name", owner.name() + (first ? "" : "_" + (rates.size() + 1)));
      Text label =
          first
              ? Message.of("workbook.discount", owner.label())
              : Message.of("workbook.discount_after", owner.label(), step.from());
      rates.add(scope.setting(name, label, step.rate()));
    }
    return rates;
  }

  public static CellFormula population(Formula size, NameScope scope) {
    Text name = Message.of("workbook.population_name");
    return scope.setting(name, Message.of("workbook.population"), size);
  }

  /** The share of each strategy in a mix. */
  public static Map<String, CellFormula> shares(Strategy.Mix mix, NameScope scope) {
    Map<String, CellFormula> shares = new LinkedHashMap<>();
    List<Map.Entry<String, Formula>> restLast = new ArrayList<>(mix.shares().entrySet());
    restLast.sort(Comparator.comparing(entry -> entry.getValue().isRest()));
    for (Map.Entry<String, Formula> entry : restLast) {
      String part = entry.getKey();
      Formula share = entry.getValue();
      CellFormula content =
          share.isRest() ? CellFormula.rest(List.copyOf(shares.values())) : scope.translate(share);
      Text name = Message.of("workbook.share_name", part, mix.name());
      Text label = Message.of("workbook.share", part, mix.label());
      shares.put(part, scope.setting(name, label, share, content));
    }

    return shares;
  }

  public static CellFormula weight(Subgroup subgroup, NameScope scope) {
    Text name = Message.of("workbook.weight_name", subgroup.name());
    Formula weight = Formula.of(subgroup.weight(), subgroup.position());
    return scope.setting(name, Message.of("workbook.weight", subgroup.label()), weight);
  }
}
