package org.limiar.internal.kernel;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A value in a {@link Graph}. Equal computations are the same node, so identity is equality. */
public final class Node {
  final int id;
  final Op op;
  final List<Node> arguments;
  private final double constant;
  private final @Nullable Routine routine;
  private final boolean variesByLane;
  private final boolean variesByStep;

  Node(
      int id,
      Op op,
      List<Node> arguments,
      double constant,
      @Nullable Routine routine,
      boolean variesByLane,
      boolean variesByStep) {
    this.id = id;
    this.op = op;
    this.arguments = arguments;
    this.constant = constant;
    this.routine = routine;
    this.variesByLane = variesByLane;
    this.variesByStep = variesByStep;
  }

  public Op op() {
    return op;
  }

  public List<Node> arguments() {
    return arguments;
  }

  public boolean isConstant() {
    return op == Op.CONSTANT;
  }

  /** Whether this is the constant {@code value}. */
  public boolean is(double value) {
    return isConstant() && constant == value;
  }

  /** NaN unless {@link #isConstant}. */
  public double constant() {
    return constant;
  }

  public boolean variesByLane() {
    return variesByLane;
  }

  public boolean variesByStep() {
    return variesByStep;
  }

  /** What a {@link Op#CALL} calls. */
  public Routine routine() {
    return Objects.requireNonNull(routine);
  }

  /** Orders nodes by how often they are worked out. */
  public int cost() {
    return isConstant() ? 0 : 1 + (variesByLane ? 1 : 0) + (variesByStep ? 2 : 0);
  }
}
