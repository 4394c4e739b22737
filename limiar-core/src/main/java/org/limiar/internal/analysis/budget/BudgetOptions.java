package org.limiar.internal.analysis.budget;

import static org.limiar.internal.analysis.budget.Rollout.POPULATION;
import static org.limiar.internal.format.Type.Scalar.FORMULA;
import static org.limiar.internal.format.Type.Scalar.NUMBER;
import static org.limiar.internal.format.Type.listOf;
import static org.limiar.internal.format.Type.mapping;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Stream;
import org.limiar.internal.analysis.Analysis;
import org.limiar.internal.analysis.Plan;
import org.limiar.internal.analysis.Subject;
import org.limiar.internal.format.Option;
import org.limiar.internal.format.Part;
import org.limiar.internal.formula.Expr;
import org.limiar.internal.formula.Formula;
import org.limiar.internal.model.Model;
import org.limiar.internal.read.Field;
import org.limiar.internal.text.Position;
import org.limiar.internal.text.Problem;
import org.limiar.internal.text.code.BudgetCodes;

/** The options of {@code limiar budget}: who enters in each year, and what they get. */
public record BudgetOptions(Model model, Field options) {

  public static final Analysis<BudgetImpact> ANALYSIS =
      Analysis.of(
          "budget",
          List.of(
              Option.value("years", "N", NUMBER),
              Option.value("eligible", "PEOPLE", FORMULA),
              Option.value("entrants", "PEOPLE", listOf(FORMULA)),
              Option.named("uptake", "STRATEGY=SHARES", mapping(Part.STRATEGY, listOf(FORMULA))),
              Option.named("current", "STRATEGY=SHARES", mapping(Part.STRATEGY, listOf(FORMULA)))),
          BudgetOptions::plan);

  private static Plan<BudgetImpact> plan(Subject subject, Field options) {
    Model model = subject.model();
    if (!model.valuation().hasCost() || model.strategies().size() < 2) {
      throw BudgetCodes.NOTHING_TO_BUDGET.exception(options.position());
    }
    BudgetOptions given = new BudgetOptions(model, options);
    Rollout rollout = given.rollout(given.years().orElse(Rollout.MOST_YEARS));
    boolean spansHorizon = given.years().isEmpty() && !model.structure().perPerson();
    return work -> {
      Rollout chosen =
          spansHorizon ? given.rollout(BudgetImpact.yearsSpanned(model, work)) : rollout;
      return BudgetImpact.of(model, chosen, warnings(subject, chosen), work);
    };
  }

  /** A number that was written for all subgroups together is too large for one of them. */
  private static List<Problem> warnings(Subject subject, Rollout rollout) {
    String subgroup = subject.variant().subgroup();
    if (subgroup.isEmpty() || !subject.model().structure().perPerson()) {
      return List.of();
    }
    for (Formula people : rollout.entering()) {
      Position at = people.position();
      if (at.source().equals(subject.model().origin().source())
          && !people.names().contains(POPULATION)) {
        return List.of(BudgetCodes.ALL_IN_ONE_SUBGROUP.warning(at, people.text(), subgroup));
      }
    }
    return List.of();
  }

  /** As given, or else as many as the lists of shares have. */
  private OptionalInt years() {
    if (options.has("years")) {
      return OptionalInt.of(options.get("years").whole(1, Rollout.MOST_YEARS, Rollout.MOST_YEARS));
    }
    return Stream.of("uptake", "current")
        .flatMap(key -> options.get(key).entries().stream())
        .mapToInt(shares -> Math.min(Rollout.MOST_YEARS, shares.list().size()))
        .filter(length -> length > 1)
        .max();
  }

  private Rollout rollout(int years) {
    return new Rollout(
        model.structure().perPerson() ? entering(years) : wholePopulation(years),
        mix(options.get("current"), 0, years),
        mix(options.get("uptake"), 1, years));
  }

  private List<Formula> wholePopulation(int years) {
    for (String key : List.of("eligible", "entrants")) {
      if (options.has(key)) {
        options.get(key).reject(BudgetCodes.NOT_FOR_POPULATION, key);
      }
    }
    List<Formula> entering = new ArrayList<>(Collections.nCopies(years, number(0)));
    entering.set(0, number(1));
    return entering;
  }

  private List<Formula> entering(int years) {
    List<Formula> entering = new ArrayList<>();
    Field eligible = options.get("eligible");
    entering.add(eligible.isPresent() ? people(eligible) : everybody(eligible));
    Field entrants = options.get("entrants");
    List<Formula> later = entrants.list(years - 1).stream().map(this::people).toList();
    if (!entrants.isList()) {
      later = Collections.nCopies(years - 1, later.isEmpty() ? number(0) : later.get(0));
    } else if (later.size() != years - 1) {
      entrants.reject(BudgetCodes.ENTRANTS_LENGTH, years, years - 1, later.size());
    }
    entering.addAll(later);
    return entering;
  }

  private Formula people(Field field) {
    Formula people = field.reading().withLocalNames(Set.of(POPULATION), field::largeNumber);
    if (people.expr() instanceof Expr.Literal literal
        && (people.text().endsWith("%") || (literal.value() > 0 && literal.value() < 1))) {
      field.reject(BudgetCodes.PEOPLE_AS_SHARE, people.text());
    }
    Set<String> inputs = model.definitions().reachedFrom(List.of(people));
    boolean local =
        model.study().subgroups().stream()
            .anyMatch(group -> inputs.stream().anyMatch(group.set()::has));
    // Each subgroup takes its weight's share, which would shrink a count that is already its own.
    if (local && (!inputs.contains(POPULATION) || definesPopulation())) {
      field.reject(BudgetCodes.NOT_A_SHARE, people.text());
    }
    Formula population = model.metadata().population();
    if (people.names().contains(POPULATION)) {
      if (!definesPopulation() && population == null) {
        field.reject(BudgetCodes.NO_POPULATION);
      } else if (definesPopulation()
          && population != null
          && !population.text().equals(POPULATION)) {
        // A parameter that is called `population` need not be the model's.
        field.reject(BudgetCodes.AMBIGUOUS_POPULATION);
      }
    }
    return people;
  }

  /** The model's population, for when nobody says who is eligible. */
  private Formula everybody(Field absent) {
    Formula population = model.metadata().population();
    if (population == null && !definesPopulation()) {
      absent.reject(BudgetCodes.NO_POPULATION);
    }
    return population != null && definesPopulation()
        ? population
        : Formula.parse(POPULATION, Position.NOWHERE);
  }

  private boolean definesPopulation() {
    return model.definitions().has(POPULATION);
  }

  private MarketShares mix(Field field, int otherwise, int years) {
    if (field.entries().isEmpty()) {
      return MarketShares.of(otherwise, years);
    }
    Map<Integer, List<Formula>> shares = new LinkedHashMap<>();
    for (Field entry : field.entries()) {
      List<Formula> given = entry.list().stream().map(Field::share).toList();
      List<Formula> byYear = given.size() == 1 ? Collections.nCopies(years, given.get(0)) : given;
      if (byYear.size() < years || byYear.size() > Rollout.MOST_YEARS) {
        entry.reject(BudgetCodes.SHARES_LENGTH, byYear.size(), years);
      }
      field
          .problems()
          .check(() -> shares.put(model.strategy(entry.key(), entry.position()), byYear));
    }
    return new MarketShares(field.position(), shares);
  }

  private static Formula number(double value) {
    return Formula.of(value, Position.NOWHERE);
  }
}
