package org.limiar.internal.kernel;

/** A piece of a machine's step, bound to its arrays. */
@FunctionalInterface
interface Task {
  void run(int lanes);
}
