package org.limiar.internal.kernel;

/**
 * Gives the argument that the first one numbers, from 1; NaN if there is none. A machine reads only
 * that argument, so a pick among a thousand costs as much as one among two.
 */
public enum Pick implements Routine {
  ONE;

  @Override
  public double apply(double[] arguments) {
    return holds(arguments[0], arguments.length) ? arguments[(int) arguments[0]] : Double.NaN;
  }

  static boolean holds(double index, int arguments) {
    return index >= 1 && index < arguments;
  }
}
