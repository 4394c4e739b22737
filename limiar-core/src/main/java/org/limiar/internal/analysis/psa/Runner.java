package org.limiar.internal.analysis.psa;

import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.ObjIntConsumer;
import org.limiar.internal.engine.Work;

/** Where a job's chunks are done. */
@FunctionalInterface
public interface Runner {
  /** On this machine's threads, holding only the chunks that finish ahead of their turn. */
  Runner LOCAL =
      (job, work, receiver) -> {
        Map<Integer, double[][]> early = new HashMap<>();
        AtomicInteger next = new AtomicInteger();
        work.forEach(
            job.chunks(),
            index -> {
              double[][] chunk = job.chunk(index, work);
              synchronized (early) {
                early.put(index, chunk);
                while (early.containsKey(next.get())) {
                  receiver.accept(early.remove(next.get()), next.get());
                  next.incrementAndGet();
                }
              }
            });
      };

  /** Hands every chunk to the receiver with its number, in order and one at a time. */
  void run(Job job, Work work, ObjIntConsumer<double[][]> receiver);
}
