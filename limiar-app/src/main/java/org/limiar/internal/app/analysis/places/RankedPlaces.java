package org.limiar.internal.app.analysis.places;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.limiar.internal.analysis.Subject;
import org.limiar.internal.analysis.places.Appraisal;
import org.limiar.internal.analysis.places.Ranking;
import org.limiar.internal.app.comparison.Wording;
import org.limiar.internal.comparison.Standing;
import org.limiar.internal.model.Model;
import org.limiar.internal.model.Outcome;
import org.limiar.internal.model.Places;
import org.limiar.internal.model.Study;
import org.limiar.internal.model.Subgroup;
import org.limiar.internal.text.Text;

/**
 * A ranking with what the files and the budget say of each place.
 *
 * @param covered by rank: the share of the place that the budget covers; zeros without a budget
 */
record RankedPlaces(
    Subject subject,
    Ranking ranking,
    Ranking.Question question,
    OptionalDouble budget,
    double[] covered,
    List<Entry> entries) {

  /** One place; {@code row} has no values where subgroups are written in the model. */
  record Entry(int rank, Places.Row row, Appraisal result, double covered) {
    Text label() {
      return Text.of(row.label());
    }

    /** One of the words of {@code places.verdict.*}. */
    String verdict() {
      return Standing.of(result.unit(), result.threshold()).word();
    }
  }

  static RankedPlaces of(
      Subject subject, Ranking ranking, Ranking.Question question, OptionalDouble budget) {
    Study study = subject.written().study();
    Map<String, Places.Row> rows = new HashMap<>();
    for (Subgroup group : study.subgroups()) {
      rows.put(group.name(), new Places.Row(group.name(), group.label(), "", new double[0]));
    }
    study.places().rows().forEach(row -> rows.put(row.name(), row));
    double[] covered =
        budget.isPresent()
            ? ranking.covered(budget.getAsDouble())
            : new double[ranking.places().size()];
    List<Entry> entries = new ArrayList<>();
    for (Appraisal result : ranking.places()) {
      String name = result.name().isEmpty() ? subject.variant().subgroup() : result.name();
      Places.Row row = Objects.requireNonNull(rows.get(name));
      entries.add(new Entry(entries.size() + 1, row, result, covered[entries.size()]));
    }
    return new RankedPlaces(subject, ranking, question, budget, covered, List.copyOf(entries));
  }

  Model model() {
    return subject.model();
  }

  Places source() {
    return subject.written().study().places();
  }

  /** The outcomes of which fewer may be wanted: harms and tallies. */
  List<Integer> events() {
    Wording wording = new Wording(model());
    return IntStream.range(0, model().outcomes().size())
        .filter(
            o ->
                wording.isHealthOrEvent(o)
                    && model().outcomes().get(o).role() != Outcome.Role.EFFECT)
        .boxed()
        .toList();
  }

  /** Of an amount, over what the budget covers. */
  double bought(ToDoubleFunction<Appraisal> amount) {
    return ranking.sum(covered, amount);
  }
}
