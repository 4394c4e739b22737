package org.limiar.internal.read;

import static org.limiar.internal.format.Type.Scalar.FORMULA;
import static org.limiar.internal.format.Type.Scalar.TEXT;
import static org.limiar.internal.format.Type.choice;
import static org.limiar.internal.format.Type.listOf;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.limiar.internal.format.Keys;
import org.limiar.internal.format.Part;
import org.limiar.internal.formula.Expr;
import org.limiar.internal.formula.Formula;
import org.limiar.internal.model.Outcome;
import org.limiar.internal.model.Perspective;
import org.limiar.internal.model.Valuation;
import org.limiar.internal.text.Message;
import org.limiar.internal.text.Problem;
import org.limiar.internal.text.code.ModelCodes;
import org.limiar.internal.text.code.YamlCodes;

/** Reads outcomes, and the perspectives that choose among costs. */
public final class OutcomeReader {
  public static final Keys KEYS =
      Keys.of("outcome")
          .key("role", choice("cost", "effect", "harm", "benefit"))
          .key("discount", FORMULA)
          .key("label", TEXT)
          .key("sum", listOf(Part.OUTCOME));

  private OutcomeReader() {}

  public static List<Outcome> outcomes(Field outcomes) {
    List<Field> entries = outcomes.nonEmptyEntries();
    List<String> paid = entries.stream().filter(e -> !e.has("sum")).map(Field::key).toList();
    Map<String, Field> sumOf = new HashMap<>();
    Map<String, List<String>> parts = new HashMap<>();
    for (Field entry : entries) {
      entry.allow(KEYS);
      parts.put(entry.key(), names(entry.get("sum"), paid));
      parts.get(entry.key()).forEach(part -> sumOf.putIfAbsent(part, entry));
    }
    List<Outcome> all = new ArrayList<>();
    for (Field entry : entries) {
      List<String> own = parts.getOrDefault(entry.key(), List.of());
      for (String part : own) {
        checkDiscount(outcomes.get(part).get("discount"), entry, sumOf.getOrDefault(part, entry));
      }
      all.add(outcome(entry, sumOf.getOrDefault(entry.key(), entry), own));
    }
    return List.copyOf(all);
  }

  public static List<Perspective> perspectives(Field perspectives, List<Outcome> outcomes) {
    int cost = Valuation.of(outcomes).cost();
    List<String> categories = cost < 0 ? List.of() : outcomes.get(cost).parts();
    if (perspectives.isPresent() && categories.isEmpty()) {
      perspectives.rejectKey(ModelCodes.COST_NOT_A_SUM);
      return List.of();
    }
    return perspectives.entries().stream()
        .map(entry -> new Perspective(entry.key(), names(entry, categories)))
        .toList();
  }

  private static Outcome outcome(Field entry, Field discounted, List<String> parts) {
    String word = entry.get("role").choice().toUpperCase(Locale.ROOT);
    Outcome.Role role = word.isEmpty() ? Outcome.Role.TALLY : Outcome.Role.valueOf(word);
    String label = entry.label();
    Formula discount = discount(discounted.get("discount"));
    return new Outcome(entry.key(), entry.position(), label, role, discount, parts);
  }

  /** Rates above 1 are refused when the model runs; {@code 1} and {@code 0.5} are as doubtful. */
  private static Formula discount(Field discount) {
    Formula rate = discount.formula();
    if (rate.expr() instanceof Expr.Literal plain
        && plain.value() >= 0.5
        && plain.value() <= 1
        && !rate.text().contains("%")) {
      Problem warning =
          ModelCodes.DOUBTFUL_DISCOUNT.warning(rate.position(), rate.text(), 100 * plain.value());
      discount.problems().add(warning);
    }
    return rate;
  }

  /** Parts add up to their sum only if all are discounted alike. */
  private static void checkDiscount(Field own, Field sum, Field firstSum) {
    Field other = own.isPresent() ? own : firstSum.get("discount");
    if (!other.text().equals(sum.get("discount").text())) {
      other.reject(ModelCodes.MIXED_DISCOUNTING, sum.key());
    }
  }

  private static List<String> names(Field list, List<String> known) {
    Set<String> names = new LinkedHashSet<>();
    for (Field item : list.nonEmptyList()) {
      if (item.indexIn(known, Message.of("read.part")) >= 0 && !names.add(item.text())) {
        item.reject(YamlCodes.REPEATED_KEY, item.text(), Integer.toString(list.position().line()));
      }
    }

    return List.copyOf(names);
  }
}
