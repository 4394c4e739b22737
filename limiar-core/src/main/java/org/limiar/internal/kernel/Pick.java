package org.limiar.internal.kernel;

/**
 * Returns the argument whose index, from 1, is the first argument; NaN if there is none. A machine
 * reads only that argument, so the cost does not grow with their number.
 */
public enum Pick implements Routine {
  ONE;

  @Override
  public double apply(double[] arguments) {
    return inRange(arguments[0], arguments.length) ? arguments[(int) arguments[0]] : Double.NaN;
  }

  static boolean inRange(double index, int arguments) {
    return index >= 1 && index < arguments;
  }
}
