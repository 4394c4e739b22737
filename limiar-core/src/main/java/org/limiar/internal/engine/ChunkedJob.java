package org.limiar.internal.engine;

import java.io.Serializable;

/**
 * Work in numbered chunks, each a pure function of its number: it may be done on any thread or
 * machine, in any order, again after a failure, or read back from a checkpoint.
 */
public interface ChunkedJob extends Serializable {
  int chunks();

  double[][] chunk(int index, Work work);
}
