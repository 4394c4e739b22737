package org.limiar.internal.audit;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.limiar.internal.analysis.run.BaseCase;
import org.limiar.internal.analysis.sensitivity.OneAtATime;
import org.limiar.internal.analysis.sensitivity.VariedInputs;
import org.limiar.internal.comparison.Comparison;
import org.limiar.internal.comparison.Increment;
import org.limiar.internal.comparison.StrategyPair;
import org.limiar.internal.compile.Inputs;
import org.limiar.internal.finding.Finding;
import org.limiar.internal.finding.QuotedNames;
import org.limiar.internal.finding.Rule;
import org.limiar.internal.model.Model;
import org.limiar.internal.model.Outcome;
import org.limiar.internal.model.Parameter;
import org.limiar.internal.text.Figure;
import org.limiar.internal.text.Message;
import org.limiar.internal.text.Position;
import org.limiar.internal.text.Text;
import org.limiar.internal.text.code.AuditCodes;

/** Parameters that move the result much, and yet are treated as known. */
final class Influence implements Rule<AuditContext> {
  /** How far each is moved, either way. */
  private static final double NUDGE = 0.2;

  /** The share by which an increment must move for the parameter to count as influential. */
  private static final double INFLUENTIAL = 0.1;

  private static final int MOST_NAMED = 5;

  /**
   * What nudging a parameter does.
   *
   * @param decides whether another strategy becomes the one to choose
   */
  private record Swing(Parameter parameter, double share, boolean decides) {}

  @Override
  public boolean reruns() {
    return true;
  }

  @Override
  public List<Finding> check(AuditContext subject) {
    if (subject.base().isEmpty()) {
      return List.of();
    }
    Model model = subject.model();
    boolean drawn = model.parameters().stream().anyMatch(p -> p.distribution() != null);
    List<Swing> swings = swings(subject, known(subject, drawn));
    List<Finding> found = new ArrayList<>();
    // Where nothing at all is uncertain, one note says so.
    boolean begun = drawn || model.parameters().stream().anyMatch(p -> p.range() != null);
    int named = begun ? Math.min(MOST_NAMED, swings.size()) : 0;
    swings.subList(0, named).forEach(swing -> found.add(finding(swing, drawn)));
    List<Swing> others = swings.subList(named, swings.size());
    if (!others.isEmpty()) {
      List<Text> names = others.stream().map(s -> QuotedNames.code(s.parameter.name())).toList();
      found.add(
          Finding.note(
              AuditCodes.OTHERS_FIXED,
              "",
              others.get(0).parameter.position(),
              QuotedNames.some(names),
              lack(drawn)));
    }
    return found;
  }

  private static Finding finding(Swing swing, boolean drawn) {
    String name = swing.parameter.name();
    Position at = swing.parameter.position();

    Figure moved = Figure.percent(Math.round(100 * swing.share) / 100.0);
    return swing.decides && drawn && swing.parameter.range() == null
        ? Finding.warning(AuditCodes.DECISIVE_BUT_FIXED, name, at, name, Figure.percent(NUDGE))
        : Finding.note(
            AuditCodes.INFLUENTIAL_BUT_FIXED,
            name,
            at,
            name,
            Figure.percent(NUDGE),
            lack(drawn),
            moved);
  }

  private static Text lack(boolean drawn) {
    return Message.of(drawn ? "audit.no_distribution" : "audit.no_range");
  }

  /** Leaves out what is chosen rather than measured: switches and discount rates. */
  private static List<Inputs.Input> known(AuditContext subject, boolean drawn) {
    Model model = subject.model();
    Set<String> rates =
        model.definitions().reachedFrom(model.outcomes().stream().map(Outcome::discount).toList());
    return subject.inputs().stream()
        .filter(input -> input.value() != 0 && input.value() != 1)
        .filter(
            input -> {
              Parameter parameter = input.parameter();
              return parameter.distribution() == null
                  && (drawn || parameter.range() == null)
                  && !rates.contains(parameter.name())
                  && !Sources.isDerived(parameter, model)
                  && !VariedInputs.differsBySubgroup(model, parameter.name());
            })
        .toList();
  }

  /** The influential ones, strongest first. */
  private static List<Swing> swings(AuditContext subject, List<Inputs.Input> inputs) {
    BaseCase base = subject.forTrials().orElseThrow();
    Comparison usual = base.comparison();
    Map<OneAtATime.Change, OneAtATime.Result> results =
        OneAtATime.run(
            base.model(),
            usual,
            inputs.stream().flatMap(Influence::nudges).toList(),
            subject.work());

    List<Swing> swings = new ArrayList<>();
    for (Inputs.Input input : inputs) {
      List<Comparison> nudged =
          nudges(input)
              .map(change -> Objects.requireNonNull(results.get(change)).comparison())
              .filter(Comparison::isSound)
              .toList();
      swings.add(
          new Swing(
              input.parameter(),
              nudged.stream().mapToDouble(other -> moved(usual, other)).max().orElse(0),
              !subject.isSampled()
                  && nudged.stream()
                      .anyMatch(
                          other -> !other.bestAtThreshold().equals(usual.bestAtThreshold()))));
    }
    return swings.stream()
        .filter(swing -> swing.decides || swing.share >= INFLUENTIAL)
        .sorted(Comparator.comparing(Swing::decides).thenComparingDouble(Swing::share).reversed())
        .toList();
  }

  private static Stream<OneAtATime.Change> nudges(Inputs.Input input) {
    return Stream.of(1 - NUDGE, 1 + NUDGE)
        .map(
            factor ->
                new OneAtATime.Change(
                    input.parameter().name(), input.value(), factor * input.value()));
  }

  /** The largest relative change of an incremental cost or effect; of a total, for one strategy. */
  private static double moved(Comparison usual, Comparison nudged) {
    double most = 0;
    for (int s = usual.size() > 1 ? 1 : 0; s < usual.size(); s++) {
      StrategyPair pair = new StrategyPair(s, s > 0 ? 0 : StrategyPair.NOTHING);
      Increment was = usual.increment(pair);
      Increment is = nudged.increment(pair);
      most = Math.max(most, Math.max(share(is.cost(), was.cost()), share(is.gain(), was.gain())));
    }
    return most;
  }

  private static double share(double is, double was) {
    return was == 0 ? 0 : Math.abs(is / was - 1);
  }
}
