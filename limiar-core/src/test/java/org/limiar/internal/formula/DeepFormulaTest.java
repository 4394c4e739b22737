package org.limiar.internal.formula;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.util.concurrent.FutureTask;
import org.junit.jupiter.api.Test;
import org.limiar.internal.analysis.psa.PsaJob;
import org.limiar.internal.engine.ChunkedJob;
import org.limiar.internal.engine.Work;
import org.limiar.testing.Models;

class DeepFormulaTest {
  /** Half of what a Spark executor's threads have. */
  private static final int STACK = 512 << 10;

  @Test
  void theLargestFormulasTravelAndRunOnASmallStack() throws Exception {
    String model =
        """
        outcomes: {sum: {}, nested: {}, signs: {}, powers: {}}
        parameters: {k: {distribution: 'gamma(mean=100, sd=10)'}}
        strategies: {A: {}, B: {set: {k: "%1$s"}}}
        markov:
          cycle: 1 month
          cycles: 3
          states:
            Well: {start: 1, per_year: {sum: "%1$s > time", nested: "%2$s", signs: "%3$s", powers: "%4$s"}}
        """
            .formatted(
                "k" + " + k".repeat(998),
                "max(1, k - ".repeat(99) + "k" + ")".repeat(99),
                "- ".repeat(490) + "k",
                "k" + "^1".repeat(490));
    ChunkedJob job = new PsaJob(Models.of(model), 8, 1, 8, Work.quiet());
    FutureTask<double[][]> remote =
        new FutureTask<>(
            () -> {
              ByteArrayOutputStream bytes = new ByteArrayOutputStream();
              try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
                out.writeObject(job);
              }
              try (ObjectInputStream in =
                  new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray()))) {
                return ((ChunkedJob) in.readObject()).chunk(0, Work.quiet());
              }
            });
    new Thread(null, remote, "small-stack", STACK).start();
    assertThat(remote.get()).isDeepEqualTo(job.chunk(0, Work.quiet()));
  }
}
