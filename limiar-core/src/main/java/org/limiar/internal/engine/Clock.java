package org.limiar.internal.engine;

import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.limiar.internal.compile.ValidityChecks;
import org.limiar.internal.kernel.Graph;
import org.limiar.internal.kernel.Machine;
import org.limiar.internal.kernel.Node;
import org.limiar.internal.kernel.Op;
import org.limiar.internal.kernel.Probe;
import org.limiar.internal.model.CycleCorrection;
import org.limiar.internal.model.Cycles;
import org.limiar.internal.text.Message;
import org.limiar.internal.text.Problem;

/** Where a model in cycles is in time, as inputs of the graph. */
public final class Clock {
  private final Graph graph;
  private final Cycles cycles;
  private final Node cycle;
  private final Node start;
  private final Node end;
  private final Node payment;
  private final Node startWeight;

  /** Sets an input of a machine or of a probe. */
  @FunctionalInterface
  public interface Setter {
    void set(Node input, double value);
  }

  public Clock(Graph graph, Cycles cycles) {
    this.graph = graph;
    this.cycles = cycles;
    CycleCorrection correction = cycles.correction();
    cycle = graph.stepInput();
    start = graph.stepInput();
    end = graph.stepInput();
    payment = correction.paymentLead() == 0 ? end : graph.stepInput();
    startWeight =
        correction == CycleCorrection.SIMPSON
            ? graph.stepInput()
            : graph.constant(correction.startWeight(1));
  }

  /** The names of time that formulas may use. */
  public Map<String, Node> names() {
    return Map.of(Cycles.CYCLE, cycle, Cycles.TIME, start, Cycles.CYCLE_LENGTH, cycleLength());
  }

  Node cycleLength() {
    return graph.constant(cycles.length().years());
  }

  /** Moves to cycle {@code k}, counted from 1. */
  public void tick(int k, Setter inputs) {
    inputs.set(cycle, k);
    inputs.set(start, cycles.yearsAt(k - 1));
    inputs.set(end, cycles.yearsAt(k));
    inputs.set(payment, cycles.yearsAt(k - cycles.correction().paymentLead()));
    if (!startWeight.isConstant()) {
      inputs.set(startWeight, cycles.correction().startWeight(k));
    }
  }

  /** Runs cycle {@code k} on a machine. */
  public void step(int k, Machine machine) {
    tick(k, machine::set);
    machine.step();
  }

  /** Looks for problems in every cycle. Each is reported for the first cycle that has it. */
  public void search(Probe probe, List<ValidityChecks> checks, Consumer<Problem> found) {
    List<ValidityChecks.Search> searches = checks.stream().map(ValidityChecks::search).toList();
    for (int k = 1; k <= cycles.count(); k++) {
      tick(k, probe::set);
      Message when = Message.of("text.in_cycle", k);
      searches.forEach(search -> search.at(probe, problem -> found.accept(problem.within(when))));
    }
  }

  /** What a cycle's rewards and payments count for at an annual discount rate. */
  public Weights weights(Node rate) {
    Node endWeight = graph.complement(startWeight);
    return new Weights(
        startWeight.is(0) ? startWeight : graph.multiply(startWeight, discount(rate, start)),
        endWeight.is(0) ? endWeight : graph.multiply(endWeight, discount(rate, end)),
        discount(rate, payment));
  }

  /** The factors on the occupancy at a cycle's start and end, and on one-off payments. */
  public record Weights(Node atStart, Node atEnd, Node oneOff) {}

  private Node discount(Node rate, Node years) {
    Node growth = graph.add(graph.constant(1), rate);
    return rate.is(0) ? growth : graph.apply(Op.POWER, growth, graph.apply(Op.NEGATE, years));
  }
}
