package org.limiar.internal.read;

import org.limiar.internal.model.LookupTable;
import org.limiar.internal.text.Position;
import org.limiar.internal.text.Problem;

/** Stands for a table whose file had errors, so that calls of it raise no more. */
record UnreadTable(String name, Position position) implements LookupTable {
  @Override
  public int keys() {
    return 1;
  }

  @Override
  public boolean takes(int count) {
    return true;
  }

  @Override
  public double at(double[] arguments) {
    return Double.NaN;
  }

  @Override
  public Problem whyNot(double[] arguments, Position usedAt) {
    throw new IllegalStateException("a model with errors is never run");
  }
}
