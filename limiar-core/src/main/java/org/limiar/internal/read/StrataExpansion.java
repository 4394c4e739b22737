package org.limiar.internal.read;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import org.limiar.internal.compile.Inputs;
import org.limiar.internal.formula.Builtin;
import org.limiar.internal.formula.Expr;
import org.limiar.internal.formula.Formula;
import org.limiar.internal.formula.Operator;
import org.limiar.internal.model.Definitions;
import org.limiar.internal.model.LookupTable;
import org.limiar.internal.model.Strata;
import org.limiar.internal.model.Strata.Stratum;
import org.limiar.internal.text.Position;
import org.limiar.internal.text.ProblemException;
import org.limiar.internal.text.Problems;
import org.limiar.internal.text.code.TransmissionCodes;

/**
 * Writes strata out as a file is read. Inside {@link #forEach} a stratum's name stands for one of
 * its numbers, {@code S(age)} becomes the plain name of one member, and a sum becomes its terms.
 */
public final class StrataExpansion {
  public static final String SUM = "sum";

  private static final int MOST_PIECES = 1_000_000;

  private final Strata strata;
  private final Map<String, Integer> bound = new HashMap<>();
  private final Map<Position, Lookup> lookups = new LinkedHashMap<>();
  private long pieces;

  /** A call that has a stratum's bare name for one of its keys. */
  private record Lookup(String table, int key, Stratum stratum) {}

  StrataExpansion(Strata strata) {
    this.strata = strata;
  }

  public Strata strata() {
    return strata;
  }

  /**
   * {@code S} of {@code S(age)} or {@code S(0-4)}, if {@code S} has strata; else the name itself.
   */
  public String familyOf(String name) {
    String family = name.split("\\(", 2)[0];
    return strata.families().containsKey(family) ? family : name;
  }

  /** Whether this names a family, or one or more of its members. */
  public boolean hasStrata(String name) {
    return strata.families().containsKey(familyOf(name));
  }

  Formula apply(Formula formula) {
    return strata.byName().isEmpty() ? formula : formula.with(expand(formula, formula.expr()));
  }

  /** Runs {@code body} for every combination of these strata's members, the last fastest. */
  public void forEach(List<String> names, Position at, Runnable body) {
    countPiece(at);
    if (names.isEmpty()) {
      body.run();
      return;
    }
    String name = names.get(0);
    try {
      for (int number = 1; number <= stratum(name).size(); number++) {
        bound.put(name, number);
        forEach(names.subList(1, names.size()), at, body);
      }
    } finally {
      bound.remove(name);
    }
  }

  /** The member that a stratum stands for now. */
  public int number(String name) {
    return Objects.requireNonNull(bound.get(name));
  }

  public Stratum stratum(String name) {
    return Objects.requireNonNull(strata.byName().get(name));
  }

  /** The strata that some formulas name, in the order in which they first do. */
  public List<String> strataIn(List<Formula> formulas) {
    return formulas.stream()
        .flatMap(formula -> formula.names().stream())
        .filter(strata.byName()::containsKey)
        .distinct()
        .toList();
  }

  /** The member that {@code S(age + 1)} names; empty past either end of the stratum. */
  public Optional<String> neighbour(Formula formula) {
    if (formula.expr() instanceof Expr.Call call) {
      return member(formula, call, true);
    }
    throw misused(formula, formula.expr(), familyOf(formula.text()));
  }

  /** Whether a condition on strata alone is met. */
  public boolean holds(Formula condition) {
    return constant(condition, expand(condition, condition.expr()))
            .orElseThrow(() -> TransmissionCodes.BAD_WHERE.exception(condition.position()))
        != 0;
  }

  /** In {@code mortality(age)}, a life table would take age group 3 for three years of age. */
  void checkLookups(Definitions definitions, Problems problems) {
    for (Map.Entry<Position, Lookup> found : lookups.entrySet()) {
      Lookup lookup = found.getValue();
      if (definitions.get(lookup.table).orElse(null) instanceof LookupTable table
          && lookup.key < table.keys()) {
        double[] rows = table.rowsOf(lookup.key);
        int size = lookup.stratum.size();
        int last = rows.length - 1;
        if (last >= 0 && (rows[0] < 1 || rows[last] > size)) {
          problems.add(
              TransmissionCodes.MEMBER_AS_KEY.error(
                  found.getKey(), lookup.stratum.name(), size, table.name(), rows[0], rows[last]));
        }
      }
    }
  }

  private Expr expand(Formula formula, Expr piece) {
    countPiece(formula.position());
    if (piece instanceof Expr.Name name) {
      return named(formula, name);
    }
    if (piece instanceof Expr.Call call) {
      return called(formula, call);
    }
    if (piece instanceof Expr.Binary test
        && test.operator().isComparison()
        && test.left() instanceof Expr.Name name
        && isStratum(name)
        && test.right() instanceof Expr.Label label) {
      Expr number =
          new Expr.Literal(numberOf(formula, label, stratum(name.name()), false), label.span());
      return new Expr.Binary(test.operator(), named(formula, name), number, test.span());
    }
    return piece.map(child -> expand(formula, child));
  }

  private Expr named(Formula formula, Expr.Name name) {
    if (bound.containsKey(name.name())) {
      return new Expr.Literal(number(name.name()), name.span());
    }
    if (isStratum(name)) {
      throw TransmissionCodes.UNBOUND_STRATUM.exception(formula.positionOf(name), name.name());
    }
    if (strata.families().containsKey(name.name())) {
      throw misused(formula, name, name.name());
    }
    return name;
  }

  private Expr called(Formula formula, Expr.Call call) {
    List<Expr> arguments = call.arguments();
    if (strata.families().containsKey(call.name())) {
      return new Expr.Name(member(formula, call, false).orElseThrow(), call.span());
    }
    if (call.name().equals(SUM)) {
      return added(terms(formula, call), call.span());
    }
    if (call.name().equals(Builtin.IF.word()) && arguments.size() == 3) {
      // The branch that is not taken may name a member that does not exist.
      Expr test = expand(formula, arguments.get(0));
      OptionalDouble known = constant(formula, test);
      if (known.isPresent()) {
        return expand(formula, arguments.get(known.getAsDouble() != 0 ? 1 : 2));
      }
      Expr then = expand(formula, arguments.get(1));
      Expr otherwise = expand(formula, arguments.get(2));
      return new Expr.Call(call.name(), List.of(test, then, otherwise), call.span());
    }
    for (int key = 0; key < arguments.size(); key++) {
      if (arguments.get(key) instanceof Expr.Name name && bound.containsKey(name.name())) {
        lookups.put(formula.positionOf(name), new Lookup(call.name(), key, stratum(name.name())));
      }
    }
    return call.map(child -> expand(formula, child));
  }

  /** Of {@code sum(I)} or {@code sum(age, …)}. */
  private List<Expr> terms(Formula formula, Expr.Call sum) {
    List<Expr> arguments = sum.arguments();
    List<Expr> terms = new ArrayList<>();
    if (arguments.size() == 1
        && arguments.get(0) instanceof Expr.Name family
        && strata.families().containsKey(family.name())) {
      members(family.name(), formula.position())
          .forEach(member -> terms.add(new Expr.Name(member, family.span())));
      return terms;
    }
    List<String> over = new ArrayList<>();
    for (Expr argument : arguments.subList(0, Math.max(0, arguments.size() - 1))) {
      if (argument instanceof Expr.Name name && isStratum(name)) {
        if (bound.containsKey(name.name()) || over.contains(name.name())) {
          throw TransmissionCodes.STRATUM_ALREADY_BOUND.exception(
              formula.positionOf(name), name.name());
        }
        over.add(name.name());
      }
    }
    if (over.isEmpty() || over.size() != arguments.size() - 1) {
      throw TransmissionCodes.BAD_SUM.exception(formula.positionOf(sum));
    }
    forEach(over, formula.position(), () -> terms.add(expand(formula, arguments.get(over.size()))));
    return terms;
  }

  private List<String> members(String family, Position at) {
    List<String> names = strata.of(family).stream().map(Stratum::name).toList();
    List<String> members = new ArrayList<>();
    StrataExpansion apart = new StrataExpansion(strata);
    apart.forEach(
        names,
        at,
        () -> {
          countPiece(at);
          members.add(strata.member(family, names.stream().map(apart::number).toList()));
        });
    return members;
  }

  /** Halves the terms, so that a long sum makes a shallow tree. */
  private static Expr added(List<Expr> terms, Expr.Span span) {
    int half = terms.size() / 2;
    if (half == 0) {
      return terms.get(0);
    }
    Expr left = added(terms.subList(0, half), span);
    return new Expr.Binary(
        Operator.ADD, left, added(terms.subList(half, terms.size()), span), span);
  }

  private Optional<String> member(Formula formula, Expr.Call call, boolean mayPassEnds) {
    List<Stratum> declared = strata.of(call.name());
    if (declared.size() != call.arguments().size()) {
      throw misused(formula, call, call.name());
    }
    List<Integer> numbers = new ArrayList<>();
    for (int i = 0; i < declared.size(); i++) {
      numbers.add(numberOf(formula, call.arguments().get(i), declared.get(i), mayPassEnds));
    }
    return numbers.contains(0)
        ? Optional.empty()
        : Optional.of(strata.member(call.name(), numbers));
  }

  /** The member that an index picks; 0 where it may pass the ends, and does. */
  private int numberOf(Formula formula, Expr index, Stratum stratum, boolean mayPassEnds) {
    List<String> used = strataIn(List.of(formula.with(index)));
    String written = index instanceof Expr.Label label ? label.text() : formula.textOf(index);
    if (used.isEmpty() && stratum.labels().contains(written)) {
      return stratum.labels().indexOf(written) + 1;
    }
    if (index instanceof Expr.Name
        && !used.isEmpty()
        && !stratum(written).root().equals(stratum.root())) {
      throw TransmissionCodes.NOT_A_MEMBER.exception(
          formula.positionOf(index), written, stratum.name());
    }
    double number = constant(formula, expand(formula, index)).orElse(Double.NaN);
    boolean inside = number >= 1 && number <= stratum.size();
    if (number != Math.rint(number) || !(inside || (mayPassEnds && !used.isEmpty()))) {
      throw TransmissionCodes.UNKNOWN_MEMBER.exception(
          formula.positionOf(index), written, stratum.name(), stratum.size());
    }
    return inside ? (int) number : 0;
  }

  /** The value of an expanded piece that is made of numbers alone. */
  private static OptionalDouble constant(Formula formula, Expr piece) {
    if (piece instanceof Expr.Literal literal) {
      return OptionalDouble.of(literal.value());
    }
    Formula alone = formula.with(piece);
    for (Expr part : alone.pieces()) {
      boolean unknown =
          part instanceof Expr.Call call
              ? Builtin.named(call.name())
                  .filter(f -> f.isReserved() && f.accepts(call.arguments().size()))
                  .isEmpty()
              : part instanceof Expr.Name || part instanceof Expr.Label;
      if (unknown) {
        return OptionalDouble.empty();
      }
    }
    return OptionalDouble.of(Inputs.value(Definitions.NONE, alone));
  }

  private ProblemException misused(Formula formula, Expr piece, String family) {
    return TransmissionCodes.NEEDS_STRATA.exception(
        formula.positionOf(piece), family, strata.signature(family));
  }

  /** Refuses a model whose formulas grow too large when they are written out. */
  private void countPiece(Position at) {
    if (!strata.byName().isEmpty() && ++pieces > MOST_PIECES) {
      throw TransmissionCodes.TOO_MANY_TERMS.exception(at, MOST_PIECES);
    }
  }

  private boolean isStratum(Expr.Name name) {
    return strata.byName().containsKey(name.name());
  }
}
