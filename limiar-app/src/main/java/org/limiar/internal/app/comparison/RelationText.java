package org.limiar.internal.app.comparison;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import org.limiar.internal.app.present.Json;
import org.limiar.internal.comparison.Comparison;
import org.limiar.internal.comparison.Increment;
import org.limiar.internal.model.Model;
import org.limiar.internal.model.Valuation;
import org.limiar.internal.text.Figure;
import org.limiar.internal.text.Language;
import org.limiar.internal.text.Message;
import org.limiar.internal.text.Text;

/** Where a strategy stands against its comparator, in a few words and in JSON. */
public final class RelationText {
  private RelationText() {}

  /** "dominant", "R$ 204.71 per QALY". */
  public static Text of(Model model, Increment increment) {
    Valuation valuation = model.valuation();
    Wording wording = new Wording(model);
    if (!valuation.needsThreshold() && increment.relation() != Increment.Relation.SAME) {
      double net = increment.netBenefit(1);
      return Message.of(
          "check.net",
          valuation.hasCost() || valuation.inMoney() ? wording.money(net) : Figure.of(net));
    }
    Figure ratio = wording.money(increment.ratio().orElse(0));
    return switch (increment.relation()) {
      case GAINS_AT_A_COST -> Message.of("view.per", ratio, wording.unit());
      case SAVES_AT_A_LOSS -> Message.of("check.saves", ratio, wording.unit());
      default -> wording.ratio(increment);
    };
  }

  /** "A against B stays dominant", or goes from one relation to another. */
  public static Text change(Text pair, Text from, Text to) {
    return from.in(Language.EN).equals(to.in(Language.EN))
        ? Message.of("check.stays", pair, to)
        : Message.of("check.goes", pair, from, to);
  }

  private static Map<String, Object> json(Increment increment) {
    return Json.object(
        "cost", increment.cost(),
        "effect", increment.gain(),
        "relation", increment.relation(),
        "icer", increment.ratio());
  }

  /** Every strategy's totals, and its increment on the first, with the one that is named best. */
  public static Map<String, Object> json(Model model, Comparison comparison, OptionalInt best) {
    List<Object> strategies = new ArrayList<>();
    for (int s = 0; s < comparison.size(); s++) {
      Object increment = s == 0 ? null : json(comparison.increment(s));
      Map<String, Object> totals = ComparisonView.totals(model, s, comparison.totals().get(s));
      strategies.add(Json.merged(totals, Json.object("increment", increment)));
    }
    return Json.object("strategies", strategies, "best", new Wording(model).name(best));
  }
}
