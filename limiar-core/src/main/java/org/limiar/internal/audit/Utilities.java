package org.limiar.internal.audit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.limiar.internal.compile.Inputs;
import org.limiar.internal.finding.AuditedState;
import org.limiar.internal.finding.Finding;
import org.limiar.internal.finding.QuotedNames;
import org.limiar.internal.finding.Rule;
import org.limiar.internal.formula.Expr;
import org.limiar.internal.formula.Formula;
import org.limiar.internal.model.Model;
import org.limiar.internal.model.Outcome;
import org.limiar.internal.text.Position;
import org.limiar.internal.text.Text;
import org.limiar.internal.text.code.AuditCodes;

/** A year gives at most one year of full health. */
final class Utilities implements Rule<AuditContext> {
  /** A file does not declare its units, so its names must tell. */
  private static final Pattern YEARS_OF_HEALTH =
      Pattern.compile("(?iu).*(qaly|avaq|utilit|utilidade|life.?years?|anos?.de.vida).*|lyg?s?");

  private static final Pattern UTILITY =
      Pattern.compile(
          "(?i)(.*_)?(utility|utilidade)(?!.*(ratio|fa[c]?tor|multipl|raz[aã]o))(_.*)?");

  private static final double ROUNDING = 1e-9;

  @Override
  public boolean appliesToScenarios() {
    return true;
  }

  @Override
  public List<Finding> check(AuditContext subject) {
    List<Finding> found = new ArrayList<>();

    for (int o = 0; o < subject.model().outcomes().size(); o++) {
      if (isUtility(subject, o)) {
        for (AuditedState state : subject.structure().states()) {
          Position at = state.rewardAt(subject.model().outcomes().get(o).name());
          check(state.mostPerYear(o), state.name(), QuotedNames.quoted(state.name()), at, found);
        }
      }
    }
    if (found.isEmpty()) {
      for (Inputs.Input input : subject.inputs()) {
        String name = input.parameter().name();
        if (isNamedUtility(name)) {
          check(input.value(), name, QuotedNames.code(name), input.parameter().position(), found);
        }
      }
    }
    return found;
  }

  /** The parameters that are utilities by their name, or are a state's whole yearly reward. */
  static Set<String> parameters(AuditContext subject) {
    Model model = subject.model();
    Set<String> names = new HashSet<>();
    model.definitions().names().stream().filter(Utilities::isNamedUtility).forEach(names::add);
    for (int o = 0; o < model.outcomes().size(); o++) {
      if (isUtility(subject, o)) {
        for (AuditedState state : subject.structure().states()) {
          Formula amount = state.perYear().amounts().get(model.outcomes().get(o).name());
          if (amount != null && amount.expr() instanceof Expr.Name name) {
            names.add(name.name());
          }
        }
      }
    }
    return names;
  }

  private static void check(
      double value, String name, Text shown, Position at, List<Finding> found) {
    if (value > 1 + ROUNDING) {
      found.add(Finding.warning(AuditCodes.UTILITY_ABOVE_ONE, name, at, shown, value));
    }
  }

  /** An effect that is called so, or that at least half of the states give as a fraction. */
  private static boolean isUtility(AuditContext subject, int o) {
    Outcome outcome = subject.model().outcomes().get(o);
    if (outcome.role() != Outcome.Role.EFFECT) {
      return false;
    }
    if (Stream.of(outcome.name(), outcome.label()).anyMatch(YEARS_OF_HEALTH.asMatchPredicate())) {
      return true;
    }
    double[] given =
        subject.structure().states().stream()
            .mapToDouble(state -> state.mostPerYear(o))
            .filter(value -> value > 0)
            .toArray();
    return given.length > 0 && 2 * Arrays.stream(given).filter(v -> v < 1).count() >= given.length;
  }

  private static boolean isNamedUtility(String name) {
    return UTILITY.matcher(name).matches();
  }
}
