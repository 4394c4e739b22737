package org.limiar.internal.model;

/** How a cycle's reward is shared between the occupancy at its start and at its end. */
public enum CycleCorrection {
  TRAPEZOID,
  START,
  END,
  SIMPSON;

  /** The weight of the start of cycle {@code k}, counted from 1; the end has the rest. */
  public double startWeight(int k) {
    return switch (this) {
      case TRAPEZOID -> 0.5;
      case START -> 1;
      case END -> 0;
      case SIMPSON -> k % 2 == 1 ? 1.0 / 3 : 2.0 / 3;
    };
  }

  /** How many cycles before a cycle's end its one-off payments are discounted. */
  public double paymentLead() {
    return this == START || this == END ? 0 : 0.5;
  }
}
