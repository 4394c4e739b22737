package org.limiar.internal.kernel;

/** A generated loop over lanes: see {@link LoopShape} for its operands. */
interface Loop {
  void run(double[][] operands, int lanes);
}
