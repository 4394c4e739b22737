package org.limiar.internal.modelfile;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.limiar.internal.compile.Scope;
import org.limiar.internal.formula.Expr;
import org.limiar.internal.formula.Formula;
import org.limiar.internal.kernel.Graph;
import org.limiar.internal.model.Definition;
import org.limiar.internal.model.Definitions;
import org.limiar.internal.model.LookupTable;
import org.limiar.internal.model.Model;
import org.limiar.internal.model.Parameter;
import org.limiar.internal.model.QuantityKind;
import org.limiar.internal.model.Scenario;
import org.limiar.internal.model.Strategy;
import org.limiar.internal.model.Subgroup;
import org.limiar.internal.model.Variant;
import org.limiar.internal.text.Message;
import org.limiar.internal.text.Position;
import org.limiar.internal.text.Problem;
import org.limiar.internal.text.ProblemException;
import org.limiar.internal.text.Problems;
import org.limiar.internal.text.Text;
import org.limiar.internal.text.code.ModelCodes;

/** No base value is one that its declared kind rules out, whichever set gives it. */
final class KindLimits {
  /** By place, so that a value which every strategy shares is reported once. */
  private final Map<Position, Problem> errors = new LinkedHashMap<>();

  private KindLimits() {}

  /** Throws the errors of a whole file, with its scenarios. */
  static void checkFile(Model model) {
    KindLimits limits = new KindLimits();
    limits.check(model, List.of());
    boolean declared = declares(model);
    for (Scenario scenario : model.study().scenarios()) {
      if (declared || declares(scenario.set())) {
        Text where = Message.of("text.in_scenario", scenario.name());
        limits.check(model.with(scenario.set()), List.of(where));
      }
    }
    limits.throwErrors();
  }

  /** Throws the errors of one version of a model. */
  static void checkVariant(Model model, Variant variant) {
    if (!variant.set().all().isEmpty() && (declares(model) || declares(variant.set()))) {
      KindLimits limits = new KindLimits();
      limits.check(model.in(variant), List.of());
      limits.throwErrors();
    }
  }

  private void throwErrors() {
    if (!errors.isEmpty()) {
      throw new ProblemException(List.copyOf(errors.values()));
    }
  }

  private void check(Model model, List<Text> context) {
    if (!declares(model)) {
      return;
    }
    checkStrategies(model, model.definitions(), context);
    for (Subgroup group : model.study().subgroups()) {
      Definitions own = model.definitions().with(group.set());
      checkStrategies(model, own, with(context, "text.in_subgroup", group.name()));
    }
  }

  private void checkStrategies(Model model, Definitions definitions, List<Text> context) {
    checkValues(definitions, context);
    for (Strategy strategy : model.strategies()) {
      if (strategy instanceof Strategy.Plain plain && !plain.set().all().isEmpty()) {
        checkValues(definitions.with(plain.set()), with(context, "text.in_strategy", plain.name()));
      }
    }
  }

  private void checkValues(Definitions definitions, List<Text> context) {
    Scope scope = new Scope(new Graph(), definitions, Map.of());
    for (Definition definition : definitions.all()) {
      QuantityKind kind = definition.quantity().kind();
      if (kind == null || !definition.quantity().declared()) {
        continue;
      }
      if (definition instanceof LookupTable table) {
        for (double value : table.values()) {
          checkValue(table, kind, value, table.position(), context);
        }
      }
      List<Formula> formulas =
          definition instanceof Parameter parameter && parameter.value() == null
              ? List.of(named(parameter))
              : definition.formulas();
      for (Formula formula : formulas) {
        // A set may make a value depend on time, and then it has no base value.
        new Problems()
            .attempt(() -> scope.compile(formula).constant())
            .ifPresent(value -> checkValue(definition, kind, value, formula.position(), context));
      }
    }
  }

  private void checkValue(
      Definition definition, QuantityKind kind, double value, Position at, List<Text> context) {
    if (kind.rulesOut(value)) {
      String name = Definitions.written(definition.name());
      Problem error = ModelCodes.RULED_OUT_BY_KIND.error(at, name, value, kind.limits());
      for (Text circumstance : context) {
        error = error.within(circumstance);
      }
      errors.putIfAbsent(at, error);
    }
  }

  private static Formula named(Parameter parameter) {
    String name = parameter.name();
    return new Formula(new Expr.Name(name, Expr.Span.NONE), name, parameter.position());
  }

  private static List<Text> with(List<Text> context, String key, String name) {
    List<Text> longer = new ArrayList<>(context);
    longer.add(Message.of(key, name));
    return longer;
  }

  private static boolean declares(Model model) {
    boolean any = declares(model.definitions());
    for (Strategy strategy : model.strategies()) {
      any |= strategy instanceof Strategy.Plain plain && declares(plain.set());
    }
    for (Subgroup group : model.study().subgroups()) {
      any |= declares(group.set());
    }
    return any;
  }

  private static boolean declares(Definitions definitions) {
    for (Definition definition : definitions.all()) {
      if (definition.quantity().declared()) {
        return true;
      }
    }
    return false;
  }
}
