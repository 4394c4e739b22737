package org.limiar.internal.audit;

import java.util.ArrayList;
import org.limiar.internal.analysis.incremental.BaseCase;
import org.limiar.internal.analysis.incremental.Increment;
import java.util.stream.IntStream;
import org.limiar.internal.text.Language;
import java.util.List;
import org.limiar.internal.text.Message;
import org.limiar.internal.model.Model;
import java.util.Optional;
import java.util.OptionalInt;
import org.limiar.internal.text.Problems;
import org.limiar.internal.text.Text;
import org.limiar.internal.analysis.incremental.Verdict;
import org.limiar.internal.engine.Work;
/**
 * The verdict before and after a fix.
 *
 * @param change completes "with …"
 */
public record Repair(Text change, Verdict before, Verdict after) {
  /** Empty if the fixed model cannot be run either. */
  static Optional<Repair> of(Finding.Fix fix, BaseCase base, Work work) {
    return new Problems()
        .attempt(() -> Verdict.of(fix.change().apply(base.model()), work))
        .map(after -> new Repair(fix.words(), Verdict.of(base), after));
  }

  /** Whether some strategy moves to another quadrant, or another is the one to choose. */
  public boolean changesVerdict() {
    return !before.best().equals(after.best()) || turned().isPresent();
  }

  /** What the fix does, in one sentence. */
  public Text sentence() {
    Model model = before.model();
    if (model.strategies().size() == 1) {
      return Message.of("audit.with", change, totalsMoved());
    }
    int strategy = turned().orElse(Math.max(1, after.best().orElse(1)));
    Increment was = before.increment(strategy);
    Increment is = after.increment(strategy);
    Text from = before.standing(was);
    Text to = after.standing(is);
    Text pair = Message.of("audit.against", label(strategy), label(0));
    Text moved =
        from.in(Language.EN).equals(to.in(Language.EN))
            ? Message.of("audit.stays", pair, to)
            : Message.of("audit.goes", pair, from, to);
    if (model.valuation().needsThreshold() && isDominant(was) && !isDominant(is)) {
      moved = Message.of("audit.dominance_ends", moved);
    }
    if (!before.best().equals(after.best())) {
      moved = Message.of("audit.choice_changes", moved, label(after.best().orElseThrow()));
    }
    return Message.of("audit.with", change, moved);
  }

  private Object totalsMoved() {
    List<Text> moved = new ArrayList<>();
    for (int o = 0; o < before.model().outcomes().size(); o++) {
      double was = before.totals().get(0)[o];
      double is = after.totals().get(0)[o];
      if (Increment.difference(is, was) != 0) {
        moved.add(Message.of("audit.goes", before.model().outcomes().get(o).label(), was, is));
      }
    }
    return moved.isEmpty() ? Message.of("audit.no_change") : moved;
  }

  private OptionalInt turned() {
    return IntStream.range(1, before.totals().size())
        .filter(s -> before.increment(s).relation() != after.increment(s).relation())
        .findFirst();
  }

  private static boolean isDominant(Increment increment) {
    return increment.relation() == Increment.Relation.DOMINANT;
  }

  private String label(int strategy) {
    return before.model().strategies().get(strategy).label();
  }
}
