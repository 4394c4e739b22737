package org.limiar.internal.engine;

import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.ObjIntConsumer;

/** Where a job's chunks are done. */
@FunctionalInterface
public interface Runner {
  /** On this machine's threads, holding only the chunks that finish ahead of their turn. */
  Runner LOCAL =
      (job, first, work, receiver) -> {
        Map<Integer, double[][]> early = new HashMap<>();
        AtomicInteger next = new AtomicInteger(first);
        work.forEach(
            job.chunks() - first,
            index -> {
              double[][] chunk = job.chunk(first + index, work);
              synchronized (early) {
                early.put(first + index, chunk);
                while (early.containsKey(next.get())) {
                  receiver.accept(early.remove(next.get()), next.get());
                  next.incrementAndGet();
                }
              }
            });
      };

  /** Hands each chunk from {@code first} on to the receiver with its number, in order. */
  void run(ChunkedJob job, int first, Work work, ObjIntConsumer<double[][]> receiver);

  /** A service that another jar provides. */
  interface Cluster {
    /** The address is the cluster's own, such as {@code spark://host:7077}. */
    Runner at(String master);
  }
}
