package org.limiar.internal.engine;

import java.util.Map;
import org.limiar.internal.kernel.Graph;
import org.limiar.internal.kernel.Node;
import org.limiar.internal.kernel.Op;
import org.limiar.internal.model.CycleCorrection;
import org.limiar.internal.model.Cycles;

/** Where a model in cycles is in time, as inputs of the graph. */
public final class Clock {
  private final Graph graph;
  private final Cycles cycles;
  private final Node cycle;
  private final Node start;
  private final Node end;
  private final Node payment;
  private final Node startWeight;

  /** Takes the value of an input. */
  @FunctionalInterface
  public interface Setter {
    void set(Node input, double value);
  }

  public Clock(Graph graph, Cycles cycles) {
    this.graph = graph;
    this.cycles = cycles;
    CycleCorrection counting = cycles.correction();
    cycle = graph.stepInput();
    start = graph.stepInput();
    end = graph.stepInput();
    payment = counting.paymentLead() == 0 ? end : graph.stepInput();
    startWeight =
        counting == CycleCorrection.SIMPSON
            ? graph.stepInput()
            : graph.constant(counting.startWeight(1));
  }

  /** What the clock tells formulas. */
  public Map<String, Node> names() {
    return Map.of(Cycles.CYCLE, cycle, Cycles.TIME, start, Cycles.CYCLE_LENGTH, cycleLength());
  }

  public Node cycleLength() {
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
