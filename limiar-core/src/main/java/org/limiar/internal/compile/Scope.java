package org.limiar.internal.compile;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.limiar.internal.formula.Builtin;
import org.limiar.internal.formula.Expr;
import org.limiar.internal.formula.Formula;
import org.limiar.internal.kernel.Graph;
import org.limiar.internal.kernel.Node;
import org.limiar.internal.kernel.Op;
import org.limiar.internal.kernel.Routine;
import org.limiar.internal.model.Curve;
import org.limiar.internal.model.CurveFunction;
import org.limiar.internal.model.Definition;
import org.limiar.internal.model.Definitions;
import org.limiar.internal.model.Distribution;
import org.limiar.internal.model.Markov;
import org.limiar.internal.model.Parameter;
import org.limiar.internal.model.Table;
import org.limiar.internal.text.Problem;

/** What each name means in one place of a model: under one strategy, in one state. */
public final class Scope {
  private final Graph graph;
  private final Definitions definitions;
  private final Map<String, Node> given;
  private final Map<String, Node> values;
  private final Map<String, List<Node>> cells = new HashMap<>();
  private final Map<String, Routine> routines;

  /** The {@code given} nodes, such as varied parameters, hide the definitions of their names. */
  public Scope(Graph graph, Definitions definitions, Map<String, Node> given) {
    this(graph, definitions, given, new HashMap<>());
  }

  private Scope(
      Graph graph,
      Definitions definitions,
      Map<String, Node> given,
      Map<String, Routine> routines) {
    this.graph = graph;
    this.definitions = definitions;
    this.given = given;
    this.routines = routines;
    values = new HashMap<>(given);
  }

  public Graph graph() {
    return graph;
  }

  public Definitions definitions() {
    return definitions;
  }

  /** This scope with more names, such as {@code time}, which the model's formulas then see too. */
  public Scope with(Map<String, Node> more) {
    Map<String, Node> all = new HashMap<>(given);
    all.putAll(more);
    return new Scope(graph, definitions, all, routines);
  }

  /** This scope under a strategy, whose set also overrides varied parameters. */
  public Scope under(Definitions set) {
    Map<String, Node> kept = new HashMap<>(given);
    for (String name : set.names()) {
      Node varied = kept.remove(name);
      if (varied != null && set.buildsOn(name)) {
        kept.put(definitions.earlierName(name), varied);
      }
    }
    boolean sameTables = set.ofKind(Table.class).isEmpty();
    return new Scope(graph, definitions.with(set), kept, sameTables ? routines : new HashMap<>());
  }

  /** The value of a parameter or formula. */
  public Node value(String name) {
    prepare(Set.of(name));
    return Objects.requireNonNull(values.get(name), name);
  }

  public Node compile(Formula formula) {
    prepare(formula.names());
    return node(formula, formula.expr());
  }

  /** The mean of a distribution; NaN if its arguments are impossible. */
  public Node mean(Distribution distribution) {
    List<Node> arguments = distribution.values().stream().map(this::compile).toList();
    String form = distribution.family() + distribution.arguments();
    return graph.call(routines.computeIfAbsent(form, f -> distribution.form()::mean), arguments);
  }

  boolean isGiven(String name) {
    return given.containsKey(name);
  }

  /** Compiles definitions after those they use, without recursion: chains may be long. */
  private void prepare(Set<String> names) {
    Deque<Iterator<String>> pending = new ArrayDeque<>();
    Deque<Definition> path = new ArrayDeque<>();
    Set<String> open = new LinkedHashSet<>();
    pending.push(names.iterator());
    while (pending.element().hasNext() || !path.isEmpty()) {
      if (!pending.element().hasNext()) {
        pending.pop();
        open.remove(path.element().name());
        define(path.pop());
        continue;
      }
      String name = pending.element().next();
      Definition definition = definitions.get(name).orElse(null);
      if (definition == null || values.containsKey(name) || cells.containsKey(name)) {
        continue;
      }
      if (!open.add(name)) {
        List<String> loop = new ArrayList<>(open.stream().dropWhile(n -> !n.equals(name)).toList());
        loop.add(name);
        throw Problem.error("F115", definition.position(), String.join(" → ", loop)).exception();
      }
      Set<String> used = new LinkedHashSet<>();
      definition.formulas().forEach(formula -> used.addAll(formula.names()));
      path.push(definition);
      pending.push(used.iterator());
    }
  }

  private void define(Definition definition) {
    if (definition instanceof Parameter parameter && parameter.value() == null) {
      values.put(parameter.name(), mean(Objects.requireNonNull(parameter.distribution())));
      return;
    }
    List<Node> nodes = new ArrayList<>();
    for (Formula formula : definition.formulas()) {
      nodes.add(node(formula, formula.expr()));
    }
    if (definition instanceof Table) {
      cells.put(definition.name(), nodes);
    } else {
      values.put(definition.name(), nodes.get(0));
    }
  }

  private Node node(Formula formula, Expr expr) {
    if (expr instanceof Expr.Literal literal) {
      return graph.constant(literal.value());
    }
    if (expr instanceof Expr.Name name) {
      return named(formula, name);
    }
    if (expr instanceof Expr.Binary binary) {
      Node left = node(formula, binary.left());
      return Arithmetic.apply(graph, binary.operator(), left, node(formula, binary.right()));
    }
    if (expr instanceof Expr.Negation negation) {
      return graph.apply(Op.NEGATE, node(formula, negation.operand()));
    }
    if (expr instanceof Expr.Not not) {
      return graph.apply(Op.EQUAL, node(formula, not.operand()), graph.constant(0));
    }
    if (expr instanceof Expr.Call call) {
      List<Node> arguments = arguments(formula, call);
      Optional<Curve> curve = CurveFunction.curveOf(call, definitions);
      if (curve.isPresent()) {
        return ofCurve(formula, call, curve.get(), arguments);
      }
      if (definitions.get(call.name()).orElse(null) instanceof Table table) {
        return graph.call(routines.computeIfAbsent(table.name(), name -> table::at), arguments);
      }
      return Arithmetic.apply(graph, Builtin.named(call.name()).orElseThrow(), arguments);
    }
    String code = expr instanceof Expr.Label ? "F119" : "F120";
    String written = expr instanceof Expr.Label label ? label.text() : formula.textOf(expr);
    throw Problem.error(code, formula.positionOf(expr), written).exception();
  }

  private Node ofCurve(Formula formula, Expr.Call call, Curve curve, List<Node> arguments) {
    Hazards hazards = new Hazards(graph, curve, arguments.subList(1, arguments.size()));
    CurveFunction function = CurveFunction.of(call, definitions).orElseThrow();
    if (function == CurveFunction.SURVIVAL_AT_YEAR) {
      return hazards.survival(arguments.get(0));
    }
    Node length = named(formula, new Expr.Name(Markov.CYCLE_LENGTH, call.span()));
    Node hazard = hazards.inCycle(arguments.get(0), length);
    return function == CurveFunction.CYCLE_PROB ? graph.complement(hazards.decay(hazard)) : hazard;
  }

  /** The arguments of a call that is compiled or being compiled, with a table's own after them. */
  List<Node> arguments(Formula formula, Expr.Call call) {
    Definition called = definitions.get(call.name()).orElse(null);
    List<Node> arguments = new ArrayList<>();
    Optional<Curve> curve = CurveFunction.curveOf(call, definitions);
    if (curve.isPresent()) {
      arguments.add(node(formula, call.arguments().get(1)));
      arguments.addAll(Objects.requireNonNull(cells.get(curve.get().name())));
      return arguments;
    }
    for (Expr argument : call.arguments()) {
      arguments.add(
          called instanceof Table table && argument instanceof Expr.Label label
              ? graph.constant(
                  table.keyOf(arguments.size(), label.text(), formula.positionOf(label)))
              : node(formula, argument));
    }
    arguments.addAll(cells.getOrDefault(call.name(), List.of()));
    return arguments;
  }

  private Node named(Formula formula, Expr.Name name) {
    Node node = values.get(name.name());
    if (node != null) {
      return node;
    }
    if (name.name().equals("pi")) {
      return graph.constant(Math.PI);
    }
    // The reader has refused unknown names, so this one has a meaning elsewhere in the model.
    String code = name.name().equals(Markov.STAY) ? "F117" : "F116";
    throw Problem.error(code, formula.positionOf(name), name.name()).exception();
  }
}
