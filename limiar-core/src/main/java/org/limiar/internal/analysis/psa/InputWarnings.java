package org.limiar.internal.analysis.psa;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.limiar.internal.compile.Scope;
import org.limiar.internal.distribution.Distribution;
import org.limiar.internal.kernel.Graph;
import org.limiar.internal.model.Definitions;
import org.limiar.internal.model.Model;
import org.limiar.internal.model.Population;
import org.limiar.internal.text.Figure;
import org.limiar.internal.text.Language;
import org.limiar.internal.text.Problem;
import org.limiar.internal.text.code.PsaCodes;

/**
 * Finds inputs on which the draws and the base case disagree. Means are those of the distributions
 * and not of the draws, so Monte Carlo noise raises no alarm.
 */
final class InputWarnings {
  /** A gap that the rounding of a published figure explains, as a share of the larger number. */
  private static final double ROUNDING = 0.01;

  /** A gap that matters if it is also more than a standard deviation. */
  private static final double SMALL = 0.05;

  /** A gap that matters even under a wide distribution. */
  private static final double LARGE = 0.25;

  /** Thousands of places may share one fault. */
  private static final int MOST_SUBGROUPS_NAMED = 5;

  private InputWarnings() {}

  /** For a model without subgroups. */
  static List<Problem> of(Model model) {
    DrawnQuantities drawn = new DrawnQuantities(model);
    List<Problem> warnings = new ArrayList<>(drawn.warnings());
    drawn.all().forEach(quantity -> farMean(quantity).ifPresent(warnings::add));
    return warnings;
  }

  /** What holds in every subgroup is said once; the rest names its subgroup. */
  static List<Problem> pooled(List<Population> parts, List<Psa.Group> groups) {
    Map<String, List<Problem>> alike = new LinkedHashMap<>();
    Map<String, List<Problem>> placed = new LinkedHashMap<>();
    for (int part = 0; part < parts.size(); part++) {
      for (Problem warning : groups.get(part).warnings()) {
        alike.computeIfAbsent(warning.headline(Language.EN), k -> new ArrayList<>()).add(warning);
      }
    }
    List<Problem> warnings = new ArrayList<>();
    for (int part = 0; part < parts.size(); part++) {
      for (Problem warning : groups.get(part).warnings()) {
        if (alike.getOrDefault(warning.headline(Language.EN), List.of()).size() < parts.size()) {
          placed
              .computeIfAbsent(warning.code() + warning.position(), k -> new ArrayList<>())
              .addAll(parts.get(part).placed(List.of(warning)));
        } else if (part == 0) {
          warnings.add(warning);
        }
      }
    }
    for (List<Problem> same : placed.values()) {
      same.stream().limit(MOST_SUBGROUPS_NAMED).forEach(warnings::add);
      int more = same.size() - MOST_SUBGROUPS_NAMED;
      if (more > 0) {
        warnings.add(
            PsaCodes.MORE_SUBGROUPS.warning(same.get(0).position(), same.get(0).code(), more));
      }
    }
    return warnings;
  }

  private static Optional<Problem> farMean(DrawnQuantity quantity) {
    if (quantity.parameter().value() == null) {
      return Optional.empty();
    }
    Scope base = new Scope(new Graph(), quantity.scope().get().definitions(), Map.of());
    double[] arguments =
        quantity.distribution().values().stream()
            .mapToDouble(formula -> base.compile(formula).constant())
            .toArray();
    Distribution distribution = quantity.distribution().form().distribution(arguments).orElse(null);
    if (distribution == null) {
      return Optional.empty();
    }
    double value = base.value(quantity.parameter().name()).constant();
    if (!isFar(value, distribution)) {
      return Optional.empty();
    }
    return Optional.of(
        PsaCodes.OFF_CENTRE.warning(
            quantity.distribution().written().position(),
            Definitions.written(quantity.name()),
            Figure.significant(distribution.mean(), 4),
            Figure.significant(value, 4)));
  }

  private static boolean isFar(double value, Distribution distribution) {
    double gap = Math.abs(value - distribution.mean());
    double share = gap / Math.max(Math.abs(value), Math.abs(distribution.mean()));
    if (!(share > ROUNDING)) {
      return false;
    }
    double low = distribution.quantile(Estimate.TAIL);
    double high = distribution.quantile(1 - Estimate.TAIL);
    // About zero, as for a regression coefficient, any gap is a large share.
    boolean nearZero = low < 0 && high > 0 && gap < distribution.sd() / 2;
    return value < low
        || value > high
        || (share > SMALL && gap > distribution.sd())
        || (share > LARGE && !nearZero);
  }
}
