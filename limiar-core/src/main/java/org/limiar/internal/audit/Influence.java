package org.limiar.internal.audit;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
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
import org.limiar.internal.model.Parameter;
import org.limiar.internal.text.Figure;
import org.limiar.internal.text.Message;
import org.limiar.internal.text.Position;
import org.limiar.internal.text.Text;
import org.limiar.internal.text.code.AuditCodes;

/** Parameters that move the result much, and yet are treated as known. */
final class Influence implements Rule<AuditContext> {
  /** The share by which each parameter is moved, up and down. */
  private static final double NUDGE = 0.2;

  /** The share by which an increment must move for the parameter to count as influential. */
  private static final double INFLUENTIAL = 0.1;

  private static final int MOST_NAMED = 5;

  /**
   * The effect of moving a parameter by {@link #NUDGE}.
   *
   * @param decides whether another strategy becomes the one to choose
   */
  private record Effect(Parameter parameter, double share, boolean decides) {}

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
    boolean hasPsa = model.parameters().stream().anyMatch(p -> p.distribution() != null);
    List<Effect> swings = swings(subject, known(subject, hasPsa));
    List<Finding> found = new ArrayList<>();
    // Where nothing at all is uncertain, one note says so.
    boolean anyUncertain = hasPsa || model.parameters().stream().anyMatch(p -> p.range() != null);
    int named = anyUncertain ? Math.min(MOST_NAMED, swings.size()) : 0;
    swings.subList(0, named).forEach(swing -> found.add(finding(swing, hasPsa)));
    List<Effect> others = swings.subList(named, swings.size());
    if (!others.isEmpty()) {
      List<Text> names = others.stream().map(s -> QuotedNames.code(s.parameter.name())).toList();
      Position at = others.get(0).parameter.position();
      found.add(
          Finding.note(AuditCodes.OTHERS_FIXED, "", at, QuotedNames.some(names), lack(hasPsa)));
    }
    return found;
  }

  private static Finding finding(Effect swing, boolean hasPsa) {
    String name = swing.parameter.name();
    Position at = swing.parameter.position();

    Figure moved = Figure.percent(Math.round(100 * swing.share) / 100.0);
    Figure step = Figure.percent(NUDGE);
    return swing.decides && hasPsa && swing.parameter.range() == null
        ? Finding.warning(AuditCodes.DECISIVE_BUT_FIXED, name, at, name, step)
        : Finding.note(AuditCodes.INFLUENTIAL_BUT_FIXED, name, at, name, step, lack(hasPsa), moved);
  }

  private static Text lack(boolean hasPsa) {
    return Message.of(hasPsa ? "audit.no_distribution" : "audit.no_range");
  }

  /** Leaves out what is chosen rather than measured: switches and discount rates. */
  private static List<Inputs.Input> known(AuditContext subject, boolean hasPsa) {
    Model model = subject.model();
    Set<String> rates =
        model
            .definitions()
            .reachedFrom(
                model.outcomes().stream().flatMap(o -> o.discount().rates().stream()).toList());
    return subject.inputs().stream()
        .filter(input -> input.value() != 0 && input.value() != 1)
        .filter(input -> input.parameter().distribution() == null)
        .filter(input -> hasPsa || input.parameter().range() == null)
        .filter(input -> !rates.contains(input.parameter().name()))
        .filter(input -> !Sources.isDerived(input.parameter(), model))
        .filter(input -> !VariedInputs.differsBySubgroup(model, input.parameter().name()))
        .toList();
  }

  /** The influential ones, strongest first. */
  private static List<Effect> swings(AuditContext subject, List<Inputs.Input> inputs) {
    BaseCase base = subject.forTrials().orElseThrow();
    Comparison usual = base.comparison();
    List<OneAtATime.Change> changes = inputs.stream().flatMap(i -> nudges(i).stream()).toList();
    Map<OneAtATime.Change, OneAtATime.Trial> results =
        OneAtATime.run(base.model(), usual, changes, subject.work());
    List<Effect> swings = new ArrayList<>();
    for (Inputs.Input input : inputs) {
      double share = 0;
      boolean decides = false;
      for (OneAtATime.Change change : nudges(input)) {
        Comparison other = Objects.requireNonNull(results.get(change)).comparison();
        if (other.isSound()) {
          share = Math.max(share, moved(usual, other));
          decides |=
              !subject.isSampled() && !other.bestAtThreshold().equals(usual.bestAtThreshold());
        }
      }
      if (decides || share >= INFLUENTIAL) {
        swings.add(new Effect(input.parameter(), share, decides));
      }
    }
    swings.sort(
        Comparator.comparing(Effect::decides).thenComparingDouble(Effect::share).reversed());
    return swings;
  }

  private static List<OneAtATime.Change> nudges(Inputs.Input input) {
    String name = input.parameter().name();
    return List.of(
        new OneAtATime.Change(name, input.value(), (1 - NUDGE) * input.value()),
        new OneAtATime.Change(name, input.value(), (1 + NUDGE) * input.value()));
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
