package org.limiar.internal.audit.validation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.limiar.internal.analysis.run.BaseCase;
import org.limiar.internal.comparison.Increment;
import org.limiar.internal.engine.Work;
import org.limiar.internal.finding.Finding;
import org.limiar.internal.model.Expectation;
import org.limiar.internal.model.Model;
import org.limiar.internal.model.Variant;
import org.limiar.internal.modelfile.ExpectationReader;
import org.limiar.internal.read.TableFiles;
import org.limiar.internal.text.Figure;
import org.limiar.internal.text.Position;
import org.limiar.internal.text.Problem;
import org.limiar.internal.text.ProblemException;
import org.limiar.internal.text.Text;
import org.limiar.internal.text.code.ExpectationCodes;
import org.limiar.internal.yaml.Yaml;

/**
 * A model's expectations, tested on the model as its file has it.
 *
 * @param tested in the file's order
 * @param untested the names of those that an error kept from being tested
 */
public record Validation(List<Row> tested, List<String> untested, List<Problem> errors) {
  public static final Validation NONE = new Validation(List.of(), List.of(), List.of());

  /**
   * An expectation beside what the model gives.
   *
   * @param model the version that was run
   * @param computed not finite if the figure has no value
   * @param interpolated whether a time that it names falls between two of the model's points
   */
  public record Row(Expectation expectation, Model model, double computed, boolean interpolated) {
    /** Keeps a gap that equals the tolerance from missing it by the last bit. */
    private static final double ROUNDING = 1e-12;

    /** Computed less expected. */
    public double gap() {
      return Increment.difference(computed, expectation.expected());
    }

    /** The gap as a share of the expected figure; not finite if that is 0. */
    public double relativeGap() {
      return gap() / Math.abs(expectation.expected());
    }

    public boolean hasValue() {
      return Double.isFinite(computed);
    }

    public boolean isMet() {
      double slack = ROUNDING * Math.abs(expectation.expected());
      return hasValue() && Math.abs(gap()) <= expectation.allowedGap() + slack;
    }

    public Figure shownExpected() {
      return Figure.significant(expectation.expected(), 12);
    }

    /** With enough digits to be held against the tolerance. */
    public Figure shownComputed() {
      double needed = Math.ceil(Math.log10(Math.abs(computed) / expectation.allowedGap())) + 1;
      return Figure.significant(
          computed, computed == 0 ? 1 : (int) Math.max(4, Math.min(12, needed)));
    }

    public Figure shownGap() {
      return Figure.significant(gap(), 3);
    }

    public Figure shownTolerance() {
      Expectation.Tolerance tolerance = expectation.tolerance();
      return tolerance.isRelative()
          ? new Figure(tolerance.value(), Figure.Style.PERCENT, 10, "")
          : Figure.of(tolerance.value());
    }

    /** The warning for a miss, which the file may accept by the expectation's name. */
    public Optional<Finding> finding() {
      if (isMet()) {
        return Optional.empty();
      }
      Position at = expectation.position();
      Text name = Text.of(expectation.name());
      Problem miss =
          hasValue()
              ? ExpectationCodes.MISSED.warning(
                  at, name, shownExpected(), shownComputed(), shownGap(), shownTolerance())
              : ExpectationCodes.NO_VALUE.warning(at, name, shownExpected());
      return Optional.of(Finding.about(expectation.name(), miss));
    }
  }

  /** An error in one expectation does not keep the others from being tested. */
  public static Validation of(Model written, TableFiles files, Work work) {
    List<Row> tested = new ArrayList<>();
    List<String> untested = new ArrayList<>();
    List<Problem> errors = new ArrayList<>();
    RecentRuns runs = new RecentRuns(written, work);
    for (Yaml.Entry entry : written.study().expectations()) {
      work.stopIfCancelled();
      try {
        Expectation expectation = ExpectationReader.read(entry, written, files);
        BaseCase run = runs.of(expectation.variant());
        RunQuantity quantity = new RunQuantity(expectation, run);
        double computed = new Interpretations(expectation, run, quantity).agreedValue();
        tested.add(new Row(expectation, run.model(), computed, quantity.isInterpolated()));
      } catch (ProblemException e) {
        untested.add(entry.key());
        errors.addAll(e.problems());
      }
    }
    return new Validation(List.copyOf(tested), List.copyOf(untested), List.copyOf(errors));
  }

  public int size() {
    return tested.size() + untested.size();
  }

  /** Lets expectations share a run, without holding one for each of thousands of subgroups. */
  private static final class RecentRuns {
    private static final int MOST_KEPT = 16;

    private final Model written;
    private final Work work;
    private final Map<List<?>, BaseCase> kept = new HashMap<>();

    RecentRuns(Model written, Work work) {
      this.written = written;
      this.work = work;
    }

    BaseCase of(Variant variant) {
      if (kept.size() >= MOST_KEPT) {
        kept.clear();
      }
      List<?> key =
          Arrays.asList(
              variant.subgroup(),
              variant.scenario(),
              variant.perspective(),
              variant.patients(),
              variant.seed(),
              variant.set().all());
      return kept.computeIfAbsent(key, unused -> BaseCase.of(written.in(variant), work));
    }
  }
}
