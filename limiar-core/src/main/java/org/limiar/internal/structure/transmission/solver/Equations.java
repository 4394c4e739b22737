package org.limiar.internal.structure.transmission.solver;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.limiar.internal.compile.CompileContext;
import org.limiar.internal.compile.ValidityChecks;
import org.limiar.internal.formula.Expr;
import org.limiar.internal.formula.Formula;
import org.limiar.internal.kernel.Graph;
import org.limiar.internal.kernel.Node;
import org.limiar.internal.kernel.Op;
import org.limiar.internal.model.Outcome;
import org.limiar.internal.structure.transmission.Transmission;
import org.limiar.internal.structure.transmission.Transmission.Flow;
import org.limiar.internal.text.Position;
import org.limiar.internal.text.code.ModelCodes;
import org.limiar.internal.text.code.TransmissionCodes;

/**
 * One strategy's differential equations. The state holds the compartments, then the parameters that
 * events change. In a static model all of that follows once more for the comparator, which runs
 * alongside to give its force of infection.
 */
public final class Equations {
  /** What rounding may leave below zero, as a share of the population. */
  private static final double OVERDRAFT = 1e-10;

  /** A rate that rests on compartments inherits their rounding. */
  private static final double RATE_OVERDRAFT = 1e-9;

  /** Stands in for an empty source, so that a total flow still gives a force of infection. */
  private static final double NEXT_TO_NOBODY = 1e-30;

  public final Transmission model;
  public final Graph graph;
  final InvariantFactoring terms;

  /** The strategy's site, then the comparator's if it runs alongside. */
  public final List<CompileContext> sites;

  public final List<String> names;
  public final List<Node> state = new ArrayList<>();
  public final List<Node> start = new ArrayList<>();
  public final List<Node> discountRates;

  /** The population at the start, or 1 if there is none: what counts as large or small. */
  public final Node scale;

  /**
   * The right-hand side at one time and state. All but {@code change} is the strategy's own.
   *
   * @param change of each entry of the state, per unit of time
   */
  public record Rates(
      Node time,
      List<Node> state,
      List<Node> change,
      List<Transfer> transfers,
      List<Node> perYear) {}

  public Equations(Transmission model, List<CompileContext> sites) {
    this.model = model;
    this.sites = sites;
    graph = sites.get(0).graph();
    terms = new InvariantFactoring(graph);
    Set<String> all = new LinkedHashSet<>(model.compartmentNames());
    Map<String, Position> held = new LinkedHashMap<>();
    model
        .events()
        .forEach(event -> event.set().keySet().forEach(name -> held.put(name, event.position())));
    all.addAll(held.keySet());
    names = List.copyOf(all);
    for (CompileContext context : sites) {
      model.compartments().forEach(compartment -> start.add(size(context, compartment)));
      held.forEach(
          (name, at) ->
              start.add(context.value(new Formula(new Expr.Name(name, Expr.Span.NONE), name, at))));
    }
    start.forEach(first -> state.add(graph.state()));
    Node population = graph.sum(start.subList(0, compartments()));
    scale = graph.select(population, population, graph.constant(1));
    discountRates = sites.get(0).discountRates();
    CompileContext own = sites.get(0);
    for (String name :
        own.scope()
            .definitions()
            .reachedFrom(own.outcomes().stream().map(Outcome::discount).toList())) {
      if (held.containsKey(name)) {
        own.problems().add(TransmissionCodes.EVENT_SETS_DISCOUNT.error(held.get(name), name));
      }
    }
  }

  public int compartments() {
    return model.compartments().size();
  }

  public boolean isCompartment(int entry) {
    return entry % names.size() < compartments();
  }

  /** The entries of a state that belong to one of the {@link #sites}. */
  public List<Node> part(List<Node> values, int copy) {
    return values.subList(copy * names.size(), (copy + 1) * names.size());
  }

  /** Where formulas see this time and one copy's part of a state. */
  public CompileContext context(int copy, Node time, List<Node> part, ValidityChecks checks) {
    Map<String, Node> given = new HashMap<>(Map.of(Transmission.TIME, time));
    for (int i = 0; i < names.size(); i++) {
      given.put(names.get(i), part.get(i));
    }
    return sites.get(copy).with(given).checkedBy(checks);
  }

  /** Negative where a compartment is. */
  Node slack(List<Node> values) {
    List<Node> sizes =
        IntStream.range(0, values.size())
            .filter(this::isCompartment)
            .mapToObj(values::get)
            .toList();
    return graph.add(graph.min(sizes), graph.multiply(graph.constant(OVERDRAFT), scale));
  }

  public Rates rates(Node time, List<Node> values, ValidityChecks checks) {
    List<Node> change = new ArrayList<>();
    List<Transfer> own = List.of();
    List<Node> perYear = List.of();
    for (int copy = 0; copy < sites.size(); copy++) {
      List<Node> part = part(values, copy);
      CompileContext context = context(copy, time, part, checks);
      Optional<Force> held =
          copy + 1 < sites.size() ? Optional.of(new Force(time, values, checks)) : Optional.empty();
      List<Transfer> transfers = transfers(context, part, held);
      change.addAll(Transfer.net(transfers, names.size(), terms));
      if (copy == 0) {
        own = transfers;
        perYear = context.amounts(model.perYear());
      }
    }
    return new Rates(time, values, change, own, perYear);
  }

  private List<Transfer> transfers(CompileContext context, List<Node> part, Optional<Force> held) {
    List<Transfer> transfers = new ArrayList<>();
    for (Flow flow : model.flows()) {
      Transmission.Move move = flow.move();
      Node amount;
      if (flow.isInfection() && held.isPresent()) {
        amount = graph.multiply(held.get().on(flow), part.get(move.from()));
      } else if (flow.perCapita()) {
        amount = graph.multiply(perCapita(context, flow, part), part.get(move.from()));
      } else {
        amount = context.value(move.amount());
      }
      transfers.add(
          new Transfer(
              transfers.size(), move.from(), move.to(), amount, context.amounts(move.pay())));
    }
    return transfers;
  }

  private Node perCapita(CompileContext context, Flow flow, List<Node> part) {
    Formula formula = flow.move().amount();
    Node rate = context.value(formula);
    // A compartment is checked anyway, so its steady factor decides the sign.
    InvariantFactoring.Term term = terms.of(rate);
    boolean steady =
        term.varying().is(1) || part.subList(0, compartments()).contains(term.varying());
    context.require(
        steady ? term.factor() : graph.add(rate, graph.constant(RATE_OVERDRAFT)),
        probe ->
            TransmissionCodes.NEGATIVE_RATE.error(
                formula.position(), names.get(flow.move().from())));
    return rate;
  }

  private static Node size(CompileContext context, Transmission.Compartment compartment) {
    Node size = context.value(compartment.start());
    context.require(
        size,
        probe -> ModelCodes.NEGATIVE.error(compartment.start().position(), probe.value(size)));
    return size;
  }

  /** The force of infection from the strategy's parameters and the comparator's compartments. */
  private final class Force {
    private final List<Node> seen = new ArrayList<>();
    private final CompileContext context;

    Force(Node time, List<Node> values, ValidityChecks checks) {
      Node fewest = graph.multiply(graph.constant(NEXT_TO_NOBODY), scale);
      seen.addAll(part(values, 0));
      for (int c = 0; c < compartments(); c++) {
        seen.set(c, part(values, 1).get(c));
      }
      for (Flow flow : model.flows()) {
        if (flow.isInfection() && !flow.perCapita()) {
          int from = flow.move().from();
          seen.set(from, graph.apply(Op.MAX, part(values, 1).get(from), fewest));
        }
      }
      context = context(0, time, seen, checks);
    }

    Node on(Flow flow) {
      return flow.perCapita()
          ? perCapita(context, flow, seen)
          : graph.divide(context.value(flow.move().amount()), seen.get(flow.move().from()));
    }
  }
}
