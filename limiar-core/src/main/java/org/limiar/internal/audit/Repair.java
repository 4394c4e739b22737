package org.limiar.internal.audit;

import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.limiar.internal.analysis.run.BaseCase;
import org.limiar.internal.comparison.Conclusion;
import org.limiar.internal.comparison.Increment;
import org.limiar.internal.engine.Work;
import org.limiar.internal.text.Problems;
import org.limiar.internal.text.Text;

/**
 * The verdict before and after a fix.
 *
 * @param change completes "with …"
 */
public record Repair(Text change, Conclusion before, Conclusion after) {
  /** Empty if the fixed model cannot be run either. */
  static Optional<Repair> of(Finding.Fix fix, BaseCase base, Work work) {
    return new Problems()
        .attempt(() -> Conclusion.of(fix.change().apply(base.model()), work))
        .map(after -> new Repair(fix.words(), Conclusion.of(base), after));
  }

  /** Whether some strategy moves to another quadrant, or another is the one to choose. */
  public boolean changesVerdict() {
    return !before.best().equals(after.best()) || turned().isPresent();
  }

  /** The strategy to tell of: one that changes quadrant, else the best; 0 if it is alone. */
  public int strategy() {
    return before.totals().size() == 1 ? 0 : turned().orElse(Math.max(1, after.best().orElse(1)));
  }

  public boolean endsDominance() {
    return before.model().valuation().needsThreshold() && isDominant(before) && !isDominant(after);
  }

  private OptionalInt turned() {
    return IntStream.range(1, before.totals().size())
        .filter(s -> before.increment(s).relation() != after.increment(s).relation())
        .findFirst();
  }

  private boolean isDominant(Conclusion conclusion) {
    return conclusion.increment(strategy()).relation() == Increment.Relation.DOMINANT;
  }
}
