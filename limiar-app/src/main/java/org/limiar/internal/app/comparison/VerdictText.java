package org.limiar.internal.app.comparison;

import java.util.List;
import java.util.stream.IntStream;
import org.limiar.internal.comparison.Frontier;
import org.limiar.internal.comparison.Increment;
import org.limiar.internal.model.Valuation;
import org.limiar.internal.text.Message;
import org.limiar.internal.text.Text;

/** The answer, in one plain sentence. */
public final class VerdictText {
  private VerdictText() {}

  public static Text of(LabelledComparison comparison) {
    Valuation valuation = comparison.valuation();
    Frontier frontier = comparison.frontier();
    if (comparison.size() == 1) {
      return Message.of("verdict.alone");
    }
    if (!valuation.hasCost() && !valuation.hasEffect()) {
      return Message.of("verdict.no_roles");
    }
    if (comparison.best().isEmpty()) {
      int dearest = frontier.members().get(frontier.members().size() - 1);
      return trade("verdict.no_threshold", comparison, dearest, Text.EMPTY);
    }
    int best = comparison.best().getAsInt();
    List<Text> winners = twins(comparison, best);
    if (winners.size() == comparison.size()) {
      return Message.of("verdict.all_same");
    }
    Text verdict =
        frontier.members().size() == 1 || !valuation.needsThreshold()
            ? outright(comparison, best)
            : atThreshold(comparison, best);
    return winners.size() == 1 ? verdict : Message.of("verdict.tie", verdict, winners);
  }

  private static Text outright(LabelledComparison comparison, int best) {
    Valuation valuation = comparison.valuation();
    Text name = comparison.names().get(best);
    if (!valuation.hasCost()) {
      return Message.of("verdict.most_effective", name);
    }
    if (valuation.inMoney()) {
      return Message.of(
          "verdict.net_benefit", name, comparison.money(comparison.netBenefit(best, 1)));
    }
    int against =
        best == 0 ? comparison.frontier().byCost().get(twins(comparison, best).size()) : 0;
    Increment step = comparison.frontier().increment(best, against);
    Text other = comparison.names().get(against);
    if (IntStream.range(0, comparison.size())
        .allMatch(s -> comparison.frontier().increment(s, best).gain() == 0)) {
      return Message.of("verdict.cheapest", name, comparison.money(-step.cost()), other);
    }
    return Message.of("verdict.dominant", name);
  }

  private static Text atThreshold(LabelledComparison comparison, int best) {
    List<Integer> members = comparison.frontier().members();
    Text threshold = comparison.perUnit(comparison.thresholds().get(0));
    return best == members.get(0)
        ? trade("verdict.too_dear", comparison, members.get(1), threshold)
        : trade("verdict.worth_it", comparison, best, threshold);
  }

  /** A sentence on the step up the frontier to {@code strategy}. */
  private static Text trade(
      String key, LabelledComparison comparison, int strategy, Text threshold) {
    Frontier frontier = comparison.frontier();
    return Message.of(
        key,
        comparison.names().get(strategy),
        comparison.money(frontier.icer(strategy).orElseThrow()),
        comparison.unit(),
        comparison.names().get(frontier.previous(strategy).orElseThrow()),
        threshold);
  }

  private static List<Text> twins(LabelledComparison comparison, int strategy) {
    return IntStream.range(0, comparison.size())
        .filter(
            s -> comparison.frontier().increment(s, strategy).relation() == Increment.Relation.SAME)
        .mapToObj(comparison.names()::get)
        .toList();
  }
}
