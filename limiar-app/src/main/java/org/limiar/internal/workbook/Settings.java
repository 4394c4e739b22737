package org.limiar.internal.workbook;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.limiar.internal.formula.Formula;
import org.limiar.internal.model.Model;
import org.limiar.internal.model.Outcome;
import org.limiar.internal.model.Strategy;
import org.limiar.internal.model.Subgroup;
import org.limiar.internal.text.Message;
import org.limiar.internal.text.Text;

/** The named cells of what a model file sets outside its parameters. */
final class Settings {
  private Settings() {}

  static Term threshold(Model model, int index, Place place) {
    Text name = Message.of("workbook.threshold_name", index == 0 ? "" : "_" + (index + 1));
    return place.setting(
        name, Message.of("workbook.threshold"), model.about().thresholds().get(index));
  }

  /** The parts of a sum share its rate's cell, also those that a perspective leaves out. */
  static Term discount(Model model, Outcome outcome, Place place) {
    Outcome owner =
        model.outcomes().stream()
            .filter(sum -> !sum.parts().isEmpty() && sum.discount().equals(outcome.discount()))
            .findFirst()
            .orElse(outcome);
    return place.setting(
        Message.of("workbook.discount_name", owner.name()),
        Message.of("workbook.discount", owner.label()),
        owner.discount());
  }

  static Optional<Term> population(Model model, Place place) {
    Text label = Message.of("workbook.population");
    return Optional.ofNullable(model.about().population())
        .filter(size -> model.structure().perPerson())
        .map(size -> place.setting(Message.of("workbook.population_name"), label, size));
  }

  /** The share of each strategy in a mix. */
  static Map<String, Term> shares(Strategy.Mix mix, Place place) {
    Map<String, Term> shares = new LinkedHashMap<>();
    List<String> restLast = new ArrayList<>(mix.shares().keySet());
    restLast.sort(Comparator.comparing(part -> formula(mix, part).isRest()));
    for (String part : restLast) {
      Formula share = formula(mix, part);
      Term term =
          share.isRest() ? CheckSheet.rest(List.copyOf(shares.values())) : place.term(share);
      Text name = Message.of("workbook.share_name", part, mix.name());
      shares.put(
          part, place.setting(name, Message.of("workbook.share", part, mix.label()), share, term));
    }

    return shares;
  }

  static Term weight(Subgroup subgroup, Place place) {
    return place.setting(
        Message.of("workbook.weight_name", subgroup.name()),
        Message.of("workbook.weight", subgroup.label()),
        Formula.of(subgroup.weight(), subgroup.position()));
  }

  private static Formula formula(Strategy.Mix mix, String part) {
    return Objects.requireNonNull(mix.shares().get(part));
  }
}
