package org.limiar.internal.engine;

import java.util.function.ObjIntConsumer;

/** Where a job's chunks are done. */
@FunctionalInterface
public interface Runner {
  /** On this machine's threads. */
  Runner LOCAL =
      (job, first, work, receiver) ->
          work.inOrder(
              job.chunks() - first,
              index -> job.chunk(first + index, work),
              (chunk, index) -> receiver.accept(chunk, first + index));

  /** Hands each chunk from {@code first} on to the receiver with its number, in order. */
  void run(ChunkedJob job, int first, Work work, ObjIntConsumer<double[][]> receiver);

  /** A service that another jar provides. */
  interface Cluster {
    /** The address is the cluster's own, such as {@code spark://host:7077}. */
    Runner at(String master);
  }
}
