package org.limiar.internal.audit;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.limiar.internal.formula.Expr;
import org.limiar.internal.model.Definition;
import org.limiar.internal.model.FormulaUses;
import org.limiar.internal.model.Model;
import org.limiar.internal.model.Outcome;
import org.limiar.internal.model.Parameter;

/** Finds the names that costs are made of by adding and multiplying: prices and quantities. */
final class Prices {
  private Prices() {}

  static Set<String> of(Model model) {
    Deque<Expr> waiting = new ArrayDeque<>();
    for (FormulaUses.Payment payment : model.origin().uses().payments()) {
      if (model.outcomes().stream()
          .anyMatch(o -> o.name().equals(payment.outcome()) && o.role() == Outcome.Role.COST)) {
        waiting.add(payment.amount().expr());
      }
    }
    Map<String, List<Definition>> meanings =
        Unused.everyDefinition(model).stream().collect(Collectors.groupingBy(Definition::name));
    Set<String> names = new HashSet<>();
    while (!waiting.isEmpty()) {
      Expr piece = waiting.pop();
      if (piece instanceof Expr.Name name && names.add(name.name())) {
        for (Definition meaning : meanings.getOrDefault(name.name(), List.of())) {
          if (!(meaning instanceof Parameter parameter) || parameter.value() != null) {
            meaning.formulas().forEach(formula -> waiting.add(formula.expr()));
          }
        }
      } else {
        waiting.addAll(factors(piece));
      }
    }
    return names;
  }

  /** In {@code 1 + change} the change may well be negative, so a plain number ends the search. */
  private static List<Expr> factors(Expr piece) {
    if (piece instanceof Expr.Call call && call.name().equals("if")) {
      return call.arguments().subList(1, call.arguments().size());
    }
    if (!(piece instanceof Expr.Binary binary)) {
      return List.of();
    }
    return switch (binary.operator()) {
      case MULTIPLY -> binary.children();
      case DIVIDE -> List.of(binary.left());
      case ADD ->
          binary.children().stream().anyMatch(Expr.Literal.class::isInstance)
              ? List.of()
              : binary.children();
      default -> List.of();
    };
  }
}
