package org.limiar.internal.workbook;

import java.util.List;
import java.util.Optional;
import org.limiar.internal.formula.Builtin;
import org.limiar.internal.formula.Expr;
import org.limiar.internal.formula.Formula;
import org.limiar.internal.formula.Operator;
import org.limiar.internal.model.Curve;
import org.limiar.internal.model.CurveFunction;
import org.limiar.internal.model.Definition;
import org.limiar.internal.model.Definitions;
import org.limiar.internal.model.Table;

/** Writes a formula of the model's language as a spreadsheet formula with the same meaning. */
final class Translation {
  private static final Term TRUE = Term.reference("TRUE");
  private static final Term FALSE = Term.reference("FALSE");

  private final Place place;
  private final Formula formula;

  Translation(Place place, Formula formula) {
    this.place = place;
    this.formula = formula;
  }

  Term number(Expr expr) {
    if (expr instanceof Expr.Literal literal) {
      return Term.of(literal.value());
    }
    if (expr instanceof Expr.Name name) {
      return place.value(name.name(), formula.positionOf(name));
    }
    if (expr instanceof Expr.Negation negation) {
      return number(negation.operand()).negated();
    }
    if (expr instanceof Expr.Call call) {
      return called(call);
    }
    if (expr instanceof Expr.Binary binary) {
      return operation(binary);
    }
    if (expr instanceof Expr.Not) {
      return counted(expr);
    }
    throw untranslatable(expr);
  }

  private Term called(Expr.Call call) {
    Definitions definitions = place.definitions();
    Optional<Curve> asked = CurveFunction.curveOf(call, definitions);
    if (asked.isPresent()) {
      CurveFunction function = CurveFunction.of(call, definitions).orElseThrow();
      return place.curve(asked.get()).apply(function, number(call.arguments().get(1)));
    }
    Definition called = definitions.get(call.name()).orElse(null);

    return called instanceof Table table ? place.lookUp(table, call, formula) : function(call);
  }

  private Term operation(Expr.Binary binary) {
    return switch (binary.operator()) {
      case ADD -> number(binary.left()).plus(number(binary.right()));
      case SUBTRACT -> number(binary.left()).minus(number(binary.right()));
      case MULTIPLY -> number(binary.left()).times(number(binary.right()));
      case DIVIDE -> number(binary.left()).over(number(binary.right()));
      case POWER -> power(number(binary.left()), number(binary.right()));
      default -> counted(binary);
    };
  }

  /** Spreadsheets rank TRUE above every number, and MIN and SUM pass over it. */
  private Term counted(Expr condition) {
    return Term.when(test(condition), Term.ONE, Term.ZERO);
  }

  /** AND and OR would fail on a fault in a side that does not matter, so IF stands for them. */
  private Term test(Expr expr) {
    if (expr instanceof Expr.Not not) {
      return Term.call("NOT", test(not.operand()));
    }
    if (expr instanceof Expr.Binary binary) {
      Operator operator = binary.operator();
      if (operator == Operator.AND) {
        return Term.when(test(binary.left()), test(binary.right()), FALSE);
      }
      if (operator == Operator.OR) {
        return Term.when(test(binary.left()), TRUE, test(binary.right()));
      }
      if (operator.isComparison()) {
        String relation = operator.symbol().replace("==", "=").replace("!=", "<>");
        return number(binary.left()).is(relation, number(binary.right()));
      }
    }
    return number(expr).is("<>", Term.ZERO);
  }

  /** Excel has no 0^0, which an exponent such as the time would ask of it in the first cycle. */
  private static Term power(Term base, Term exponent) {
    boolean safe =
        (base.isNumber() && base.number() != 0)
            || (exponent.isNumber() && exponent.number() != 0)
            || (exponent.isReference() && !exponent.isTimed());
    return safe
        ? base.raisedTo(exponent)
        : Term.when(exponent.is("=", Term.ZERO), Term.ONE, base.raisedTo(exponent));
  }

  private Term function(Expr.Call call) {
    Builtin function = Builtin.named(call.name()).orElseThrow(() -> untranslatable(call));
    List<Expr> given = call.arguments();
    if (function == Builtin.IF) {
      return Term.when(test(given.get(0)), number(given.get(1)), number(given.get(2)));
    }
    List<Term> all = given.stream().map(this::number).toList();
    Term x = all.get(0);
    return switch (function) {
      case MIN, MAX, ABS, EXP, SQRT, SIN, COS, MOD -> Term.call(function.name(), all);
      case LOG -> Term.call("LN", x);
      case FLOOR -> Term.call("INT", x);
      case CEIL -> Term.call("INT", x.negated()).negated();
      case ROUND -> Term.call("ROUND", x, all.size() > 1 ? all.get(1) : Term.ZERO);
      case RATE_TO_PROB -> Term.ONE.minus(Term.call("EXP", x.negated().times(all.get(1))));
      case PROB_TO_RATE -> Term.call("LN", Term.ONE.minus(x)).negated().over(all.get(1));
      case RESCALE_PROB ->
          Term.ONE.minus(
              Term.ONE
                  .minus(x)
                  .raisedTo(
                      all.get(1).equals(Term.ONE) ? all.get(2) : all.get(2).over(all.get(1))));
      default -> throw untranslatable(call);
    };
  }

  private NotLive untranslatable(Expr expr) {
    return new NotLive("X102", formula.positionOf(expr), formula.textOf(expr));
  }
}
