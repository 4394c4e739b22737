package org.limiar.internal.structure.markov.audit;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.limiar.internal.formula.Expr;
import org.limiar.internal.formula.Formula;
import org.limiar.internal.formula.Operator;
import org.limiar.internal.formula.Substitution;
import org.limiar.internal.model.Cycles;
import org.limiar.internal.model.Definitions;
import org.limiar.internal.model.LookupTable;
import org.limiar.internal.model.Model;
import org.limiar.internal.model.Parameter;
import org.limiar.internal.model.Strategy;
import org.limiar.internal.structure.markov.EntersMarkov;
import org.limiar.internal.structure.markov.Markov;

/** Charges those who start in a state at time 0: in {@code upfront}, or in the tree's leaves. */
final class StartPayments {
  /** Bounds the growth of a formula whose names are written out. */
  private static final int MOST_PIECES = 200;

  private StartPayments() {}

  /** Empty if an amount or a starting share has no value outside the Markov model. */
  static Optional<UnaryOperator<Model>> of(
      Model model, String outcome, Map<String, Formula> byState) {
    Markov markov = Markov.of(model).orElseThrow();
    Map<String, Formula> due = new LinkedHashMap<>();
    byState.forEach(
        (state, amount) -> {
          boolean inTree = model.structure() instanceof EntersMarkov;
          Formula paid = inTree ? amount : timesShare(markov, state, amount);
          due.put(state, atTimeZero(model, markov, paid));
        });
    if (due.values().stream().anyMatch(amount -> uses(model, amount, markov.names()))) {
      return Optional.empty();
    }
    return Optional.of(
        earlier -> {
          Model changed = earlier;
          for (Map.Entry<String, Formula> entry : due.entrySet()) {
            changed = paying(changed, entry.getKey(), outcome, entry.getValue());
          }
          return changed;
        });
  }

  /**
   * With the named formulas that depend on time written out, except those that a strategy or
   * subgroup replaces.
   */
  static Formula writtenOut(Model model, Formula formula) {
    Formula current = formula;
    for (int round = 0; round < MOST_PIECES && current.pieces().size() < MOST_PIECES; round++) {
      Expr next = writtenOut(model, current.expr());
      if (next.equals(current.expr())) {
        break;
      }
      current = current.with(next);
    }
    return current;
  }

  private static Expr writtenOut(Model model, Expr piece) {
    if (!(piece instanceof Expr.Name name)) {
      return piece.map(child -> writtenOut(model, child));
    }
    return model
        .definitions()
        .get(name.name())
        .filter(named -> !(named instanceof LookupTable || named instanceof Parameter))
        .filter(named -> sets(model).noneMatch(set -> set.has(named.name())))
        .flatMap(named -> named.formulas().stream().findFirst())
        .filter(
            own ->
                uses(
                    model,
                    own,
                    Set.of(Cycles.CYCLE, Cycles.TIME, Cycles.STAY, Cycles.CYCLE_LENGTH)))
        .map(Formula::expr)
        .orElse(piece);
  }

  private static Stream<Definitions> sets(Model model) {
    return Stream.concat(
        model.strategies().stream()
            .flatMap(s -> s instanceof Strategy.Plain plain ? Stream.of(plain.set()) : Stream.of()),
        model.study().subgroups().stream().map(group -> group.set()));
  }

  /** Whether it needs one of the structure's names, itself or through the model's formulas. */
  private static boolean uses(Model model, Formula formula, Set<String> names) {
    Definitions definitions = model.definitions();
    Stream<Formula> reached =
        definitions.reachedFrom(List.of(formula)).stream()
            .flatMap(name -> definitions.get(name).stream())
            .flatMap(definition -> definition.formulas().stream());
    return Stream.concat(Stream.of(formula), reached)
        .flatMap(each -> each.names().stream())
        .anyMatch(name -> names.contains(name) && !definitions.has(name));
  }

  private static Formula atTimeZero(Model model, Markov markov, Formula amount) {
    Map<String, Double> clock =
        new HashMap<>(Map.of(Cycles.CYCLE, 1.0, Cycles.STAY, 1.0, Cycles.TIME, 0.0));
    clock.put(Cycles.CYCLE_LENGTH, markov.cycle().years());
    clock.keySet().removeIf(model.definitions()::has);
    return new Substitution(clock).in(writtenOut(model, amount));
  }

  private static Formula timesShare(Markov markov, String name, Formula amount) {
    Formula start = markov.states().get(markov.stateNames().indexOf(name)).start();
    Expr share = start.expr();
    if (start.isRest()) {
      share = new Expr.Literal(1, Expr.Span.NONE);
      for (Markov.State other : markov.states()) {
        if (!other.start().isRest() && !other.start().isZero()) {
          share = new Expr.Binary(Operator.SUBTRACT, share, other.start().expr(), Expr.Span.NONE);
        }
      }
    }
    return amount.with(new Expr.Binary(Operator.MULTIPLY, share, amount.expr(), Expr.Span.NONE));
  }

  private static Model paying(Model model, String state, String outcome, Formula amount) {
    if (model.structure() instanceof EntersMarkov outer) {
      return model.withStructure(outer.payingOnEntry(state, outcome, amount));
    }
    UnaryOperator<Strategy> charged =
        strategy ->
            strategy instanceof Strategy.Plain s
                ? new Strategy.Plain(
                    s.name(), s.position(), s.label(), s.set(), s.upfront().plus(outcome, amount))
                : strategy;
    return model.withStrategies(model.strategies().stream().map(charged).toList());
  }
}
