package org.limiar.internal.finding;

import java.util.List;
import java.util.OptionalDouble;
import org.limiar.internal.engine.StrategyRun;
import org.limiar.internal.model.Model;
import org.limiar.internal.text.Problem;

/** A model under audit, as the rules of a kind of structure see it. */
public interface AuditedModel {
  Model model();

  /** The base case of each strategy; none if the model cannot be run. */
  List<StrategyRun> runs();

  /** The number of people that results are multiplied by, if there is one. */
  OptionalDouble population();

  /** The errors and warnings of reading and running it. */
  List<Problem> raised();

  /** Runs another version of the model; throws its errors. */
  List<StrategyRun> runsOf(Model other);

  /** The same for its totals alone, by strategy and outcome, which is quicker. */
  List<double[]> totalsOf(Model other);
}
