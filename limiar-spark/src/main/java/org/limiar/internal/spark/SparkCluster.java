package org.limiar.internal.spark;

import java.util.List;
import java.util.function.ObjIntConsumer;
import java.util.stream.IntStream;
import org.apache.spark.SparkConf;
import org.apache.spark.SparkContext;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.limiar.internal.app.code.CommandCodes;
import org.limiar.internal.engine.ChunkedJob;
import org.limiar.internal.engine.Runner;
import org.limiar.internal.engine.Work;
import org.limiar.internal.text.Position;
import org.limiar.internal.text.ProblemException;

/**
 * Does a job's chunks on Spark. The job carries the model and its tables, so workers need no files,
 * and a chunk is a pure function of its number, so Spark may redo one that a dead worker held.
 */
public final class SparkCluster implements Runner.Cluster {
  /** Chunks come back in waves of about this size, which bounds the driver's memory. */
  private static final long WAVE_BYTES = 128 << 20;

  /** Enough for the progress bar and the checkpoint to move. */
  private static final int FEWEST_WAVES = 8;

  private static final int TASKS_PER_CORE = 3;

  @Override
  public Runner at(String master) {
    return (job, first, work, receiver) -> {
      if (first < job.chunks()) {
        run(master, job, first, work, receiver);
      }
    };
  }

  private static void run(
      String master, ChunkedJob job, int first, Work work, ObjIntConsumer<double[][]> receiver) {
    try {
      JavaSparkContext spark = connect(master);
      Broadcast<ChunkedJob> shipped = spark.broadcast(job);
      long chunkBytes = WAVE_BYTES;
      for (int from = first; from < job.chunks(); ) {
        work.stopIfCancelled();
        int tasks = TASKS_PER_CORE * spark.defaultParallelism();
        long wanted =
            Math.max(tasks, Math.min(WAVE_BYTES / chunkBytes, job.chunks() / FEWEST_WAVES));
        int to = (int) Math.min(job.chunks(), from + wanted);
        List<double[][]> wave =
            spark
                .parallelize(IntStream.range(from, to).boxed().toList(), Math.min(tasks, to - from))
                .map(index -> remotely(shipped.value(), index))
                .collect();
        for (double[][] done : wave) {
          double[][] chunk = done.length > 0 ? done : job.chunk(from, work);
          chunkBytes = (long) Double.BYTES * chunk.length * chunk[0].length;
          receiver.accept(chunk, from++);
        }
        work.progress().at(from, job.chunks());
      }
      shipped.destroy();
    } catch (ProblemException e) {
      throw e;
    } catch (Exception e) {
      // Spark is written in Scala, and throws checked exceptions that it does not declare.
      String cause = String.valueOf(e.getMessage()).lines().findFirst().orElse("");
      throw CommandCodes.CLUSTER_FAILED.exception(Position.NOWHERE, master, cause);
    }
  }

  /** Empty if the model is at fault: the driver then meets the same error, and reports it. */
  private static double[][] remotely(ChunkedJob job, int index) {
    try {
      return job.chunk(index, new Work(1, (done, total) -> {}));
    } catch (ProblemException e) {
      return new double[0][];
    }
  }

  /** One context serves all of a command's jobs; Spark stops it when the process ends. */
  private static JavaSparkContext connect(String master) {
    SparkConf settings =
        new SparkConf()
            .setMaster(master)
            .setAppName("Limiar")
            .setIfMissing("spark.log.level", "WARN")
            .setIfMissing("spark.ui.enabled", "false");
    return JavaSparkContext.fromSparkContext(SparkContext.getOrCreate(settings));
  }
}
