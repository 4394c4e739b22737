package org.limiar.internal.workbook;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.limiar.internal.compile.Operand;
import org.limiar.internal.compile.Rounding;
import org.limiar.internal.formula.Builtin;
import org.limiar.internal.formula.Expr;
import org.limiar.internal.formula.Formula;
import org.limiar.internal.formula.Operator;
import org.limiar.internal.model.Curve;
import org.limiar.internal.model.CurveFunction;
import org.limiar.internal.model.Definition;
import org.limiar.internal.model.Definitions;
import org.limiar.internal.model.Markov;
import org.limiar.internal.model.Parameter;
import org.limiar.internal.model.Table;
import org.limiar.internal.text.Message;
import org.limiar.internal.text.Text;

/** Writes a formula of the model's language as a spreadsheet formula with the same meaning. */
final class Translation {
  private static final Term TRUE = Term.reference("TRUE");
  private static final Term FALSE = Term.reference("FALSE");

  private static final Rounding<Term> ROUNDING = TermWriter.ROUNDING;

  /** Marks a table's key, which the table's {@link Lookup} sends back to be translated. */
  private static final String KEY = "#key";

  private static final int LONGEST_REPEATED = 80;
  private static final int DEEPEST_NAMES = 40;

  private final Place place;
  private final Formula formula;
  private final Map<String, Operand<Term>> names;

  /** How many more names deep it reads the formulas behind names, to learn their rounding. */
  private final int reach;

  Translation(Place place, Formula formula) {
    this(place, formula, new HashMap<>(), mayRound(formula) ? DEEPEST_NAMES : 0);
  }

  private Translation(Place place, Formula formula, Map<String, Operand<Term>> names, int reach) {
    this.place = place;
    this.formula = formula;
    this.names = names;
    this.reach = reach;
  }

  private static boolean mayRound(Formula formula) {
    return formula.pieces().stream()
        .anyMatch(p -> isCondition(p) || p instanceof Expr.Call || p instanceof Expr.Named);
  }

  Term number(Expr expr) {
    return expr instanceof Expr.Named key && key.name().equals(KEY)
        ? ROUNDING.key(operand(key.value()))
        : operand(expr).value();
  }

  private Operand<Term> operand(Expr expr) {
    if (expr instanceof Expr.Literal literal) {
      return ROUNDING.number(literal.value());
    }
    if (expr instanceof Expr.Name name) {
      return named(name);
    }
    if (expr instanceof Expr.Negation negation) {
      Operand<Term> x = operand(negation.operand());
      return ROUNDING.negation(x.value().negated(), x);
    }
    if (expr instanceof Expr.Call call) {
      return fitted(called(call));
    }
    if (expr instanceof Expr.Binary binary && !isCondition(binary)) {
      return fitted(operation(binary));
    }
    if (isCondition(expr)) {
      // Spreadsheets rank TRUE above every number, and MIN and SUM pass over it.
      Operand<Term> test = test(expr);
      return fitted(ROUNDING.truth(Term.when(test.value(), Term.ONE, Term.ZERO), List.of(test)));
    }
    throw untranslatable(expr);
  }

  /** The name's cell, with what its formula tells of its rounding error. */
  private Operand<Term> named(Expr.Name name) {
    Operand<Term> known = names.get(name.name());
    if (known != null) {
      return known;
    }
    Term cell = place.value(name.name(), formula.positionOf(name));
    Definition definition = place.definitions().get(name.name()).orElse(null);
    if (definition == null && !name.name().equals("pi")) {
      known = ROUNDING.running(name.name(), cell);
    } else if (definition == null || (definition instanceof Parameter p && p.value() == null)) {
      known = ROUNDING.input(cell);
    } else if (reach == 0) {
      known = clockIn(cell);
    } else {
      Formula own = definition.formulas().get(0);
      Translation inner = new Translation(place, own, names, reach - 1);
      known =
          ROUNDING.named(
              cell,
              inner.operand(own.expr()),
              size -> size.text().length() > LONGEST_REPEATED ? inner.part(size) : size);
    }
    names.put(name.name(), known);
    return known;
  }

  /** A piece that nears a cell's limits gets a cell of its own. */
  private Operand<Term> fitted(Operand<Term> piece) {
    return piece.value().isLarge() ? ROUNDING.named(part(piece.value()), piece, this::part) : piece;
  }

  private Term part(Term term) {
    if (term.isNumber() || term.isReference()) {
      return term;
    }
    if (term.isTimed()) {
      return Column.CELL.of(term);
    }
    Text name = Message.of("workbook.part_of_formula", Integer.toString(formula.position().line()));
    return place.setting(name, name, formula, term);
  }

  private static boolean isCondition(Expr expr) {
    return expr instanceof Expr.Not
        || (expr instanceof Expr.Binary binary
            && binary.operator().precedence() < Operator.ADD.precedence());
  }

  private Operand<Term> called(Expr.Call call) {
    Definitions definitions = place.definitions();
    Optional<Curve> asked = CurveFunction.curveOf(call, definitions);
    if (asked.isPresent()) {
      CurveFunction function = CurveFunction.of(call, definitions).orElseThrow();
      Operand<Term> x = operand(call.arguments().get(1));
      Term value = ofCurve(function, asked.get(), call, ROUNDING.key(x));
      return ROUNDING.result(value, List.of(x, clockIn(value)));
    }
    if (definitions.get(call.name()).orElse(null) instanceof Table table) {
      Term value = place.lookUp(table, (Expr.Call) call.map(Translation::asKey), formula);
      return ROUNDING.lookedUp(value, table, List.of(clockIn(value)));
    }
    return function(call);
  }

  /** As in the engine, survival and a fixed cycle's hazard take each cycle's own arguments. */
  private Term ofCurve(CurveFunction function, Curve curve, Expr.Call call, Term x) {
    CurveFormulas formulas = place.curve(curve);
    boolean readsThePast =
        function == CurveFunction.SURVIVAL_AT_YEAR
            || (!x.isTimed() && !place.needsStay(formula.with(call)));
    return readsThePast && formulas.changes()
        ? formulas.accumulated(function, x, place.value(Markov.CYCLE, formula.positionOf(call)))
        : formulas.apply(function, x);
  }

  private static Expr asKey(Expr argument) {
    return argument instanceof Expr.Label || argument instanceof Expr.Literal
        ? argument
        : new Expr.Named(KEY, argument, argument.span());
  }

  /** Stands for all that went into a table's or a curve's value, which may use time. */
  private static Operand<Term> clockIn(Term value) {
    return value.isTimed() ? ROUNDING.running(Markov.TIME, value) : ROUNDING.input(value);
  }

  private Operand<Term> operation(Expr.Binary binary) {
    Operand<Term> left = operand(binary.left());
    Operand<Term> right = operand(binary.right());
    Term a = left.value();
    Term b = right.value();
    Term value =
        switch (binary.operator()) {
          case ADD -> a.plus(b);
          case SUBTRACT -> a.minus(b);
          case MULTIPLY -> a.times(b);
          case DIVIDE -> a.over(b);
          default -> power(ROUNDING.base(left, right), b);
        };
    return ROUNDING.of(binary.operator(), value, left, right);
  }

  /** AND and OR would fail on a fault in a side that does not matter, so IF stands for them. */
  private Operand<Term> test(Expr expr) {
    if (expr instanceof Expr.Not not) {
      Operand<Term> inner = test(not.operand());
      return ROUNDING.truth(Term.call("NOT", inner.value()), List.of(inner));
    }
    if (!(expr instanceof Expr.Binary binary) || !isCondition(binary)) {
      Operand<Term> x = operand(expr);
      Term value =
          ROUNDING.mayMissZero(x)
              ? comparison(Operator.UNEQUAL, x, ROUNDING.number(0))
              : x.value().is("<>", Term.ZERO);
      return ROUNDING.truth(value, List.of(x));
    }
    Operator operator = binary.operator();
    if (operator.isComparison()) {
      Operand<Term> a = operand(binary.left());
      Operand<Term> b = operand(binary.right());
      return ROUNDING.truth(comparison(operator, a, b), List.of(a, b));
    }
    Operand<Term> a = test(binary.left());
    Operand<Term> b = test(binary.right());
    Term value =
        operator == Operator.AND
            ? Term.when(a.value(), b.value(), FALSE)
            : Term.when(a.value(), TRUE, b.value());
    if (value.isLarge()) {
      value = part(Term.when(value, Term.ONE, Term.ZERO)).is("<>", Term.ZERO);
    }
    return ROUNDING.truth(value, List.of(a, b));
  }

  private static Term comparison(Operator operator, Operand<Term> a, Operand<Term> b) {
    if (ROUNDING.areExact(a, b)) {
      return a.value().is(operator.symbol().replace("==", "=").replace("!=", "<>"), b.value());
    }
    return switch (operator) {
      case LESS -> ROUNDING.less(a, b);
      case LESS_OR_EQUAL -> ROUNDING.lessOrEqual(a, b);
      case GREATER -> ROUNDING.less(b, a);
      case GREATER_OR_EQUAL -> ROUNDING.lessOrEqual(b, a);
      case EQUAL -> ROUNDING.equal(a, b);
      default -> Term.call("NOT", ROUNDING.equal(a, b));
    };
  }

  /** Excel has no 0^0, which is 1 in the engine. */
  private static Term power(Term base, Term exponent) {
    boolean safe =
        (base.isNumber() && base.number() != 0) || (exponent.isNumber() && exponent.number() != 0);
    return safe
        ? base.raisedTo(exponent)
        : Term.when(exponent.is("=", Term.ZERO), Term.ONE, base.raisedTo(exponent));
  }

  private Operand<Term> function(Expr.Call call) {
    Builtin function = Builtin.named(call.name()).orElseThrow(() -> untranslatable(call));
    List<Operand<Term>> operands = new ArrayList<>();
    for (Expr argument : call.arguments()) {
      operands.add(
          function == Builtin.IF && operands.isEmpty() ? test(argument) : operand(argument));
    }
    List<Term> all = operands.stream().map(Operand::value).toList();
    Operand<Term> first = operands.get(0);
    Term x = first.value();
    Term value =
        switch (function) {
          case IF, ABS, EXP, SIN, COS -> Term.call(function.name(), all);
          case MIN, MAX -> Term.gathered(function.name(), all, this::part);
          case SQRT -> Term.call("SQRT", ROUNDING.nearZeroAsZero(first));
          case LOG -> Term.call("LN", x);
          case FLOOR -> ROUNDING.floor(first);
          case CEIL -> ROUNDING.ceil(first);
          // A spreadsheet's MOD(1, 0.1) is 0.1.
          case MOD ->
              first.isWhole() && operands.get(1).isWhole()
                  ? Term.call("MOD", all)
                  : ROUNDING.mod(first, operands.get(1));
          case ROUND -> {
            Term decimals = all.size() > 1 ? all.get(1) : Term.ZERO;
            yield Term.call("ROUND", ROUNDING.beforeRounding(first, decimals), decimals);
          }
          case RATE_TO_PROB ->
              Term.ONE.minus(Term.call("EXP", x.negated().times(duration(operands))));
          case PROB_TO_RATE -> Term.call("LN", Term.ONE.minus(x)).negated().over(all.get(1));
          case RESCALE_PROB ->
              Term.ONE.minus(
                  Term.ONE
                      .minus(x)
                      .raisedTo(
                          all.get(1).equals(Term.ONE)
                              ? duration(operands)
                              : duration(operands).over(all.get(1))));
        };
    return ROUNDING.of(function, value, operands);
  }

  private static Term duration(List<Operand<Term>> operands) {
    return ROUNDING.nearZeroAsZero(operands.get(operands.size() - 1));
  }

  private NotLive untranslatable(Expr expr) {
    return new NotLive("X102", formula.positionOf(expr), formula.textOf(expr));
  }
}
