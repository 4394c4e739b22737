package org.limiar.internal.analysis.psa;

import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.limiar.internal.compile.Inputs;
import org.limiar.internal.engine.Work;
import org.limiar.internal.model.Model;
import org.limiar.internal.text.Problem;

/**
 * A probabilistic sensitivity analysis: the model evaluated for draws of its parameters.
 *
 * @param sample the totals of the draws that were kept, with subgroups pooled
 * @param dropped the numbers, from 0, of the draws that were impossible in any subgroup
 */
public record Psa(
    PsaJob job,
    Sample sample,
    BitSet dropped,
    Summary summary,
    List<Group> subgroups,
    List<Problem> warnings) {

  public static final int MOST_DRAWS = 100_000_000;

  /** What to do about a draw that the model cannot take. */
  public enum Impossible {
    STOP,
    DROP
  }

  /**
   * What is asked for.
   *
   * @param thresholds at which decisions are summarised; there may be none
   */
  public record Request(int draws, long seed, List<Double> thresholds, Impossible impossible) {}

  /** One subgroup on its own, which drops only the draws that are impossible in it. */
  public record Group(String name, double weight, Summary summary) {}

  public static Psa of(Model model, Request request, Work work) {
    return of(new PsaJob(model, request.draws, request.seed, 0), request, work);
  }

  public static Psa of(PsaJob job, Request request, Work work) {
    Inputs.of(job.model());
    Pooling pooling = new Pooling(job, request, work);
    work.runner().run(job, 0, work, pooling::receive);
    return pooling.finish();
  }

  public Model model() {
    return job.model();
  }

  /** The number, from 0, of each draw that was kept. */
  public IntStream keptDraws() {
    return IntStream.range(0, job.draws()).filter(draw -> !dropped.get(draw));
  }
}
