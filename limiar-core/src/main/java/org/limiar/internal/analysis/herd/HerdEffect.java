package org.limiar.internal.analysis.herd;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.limiar.internal.analysis.Analysis;
import org.limiar.internal.analysis.Plan;
import org.limiar.internal.analysis.Subject;
import org.limiar.internal.analysis.run.BaseCase;
import org.limiar.internal.analysis.run.ReportEvery;
import org.limiar.internal.engine.Work;
import org.limiar.internal.model.Model;
import org.limiar.internal.read.Field;
import org.limiar.internal.structure.transmission.Transmission;
import org.limiar.internal.structure.transmission.Transmission.Flow;
import org.limiar.internal.text.code.TransmissionCodes;

/**
 * A transmission model against its static version, in which everyone meets the comparator's force
 * of infection whatever the strategy. The static version has only the direct effects.
 *
 * @param held the flows whose force is held
 * @param inferred whether the file marks no infections, so that they were inferred from the
 *     formulas
 */
public record HerdEffect(BaseCase dynamic, BaseCase fixed, List<Flow> held, boolean inferred) {
  public static final Analysis<HerdEffect> ANALYSIS =
      Analysis.of("herd", List.of(ReportEvery.OPTION), HerdEffect::plan).needing("transmission");

  private static Plan<HerdEffect> plan(Subject subject, Field options) {
    Model model = ReportEvery.applied(subject.model(), options);
    system(model); // A model with nothing to compare is refused when its file is opened.
    return work -> of(model, work);
  }

  public static HerdEffect of(Model model, Work work) {
    Transmission system = system(model);
    boolean inferred = system.flows().stream().noneMatch(Flow::isInfection);
    Stream<Flow> guessed = system.flows().stream().map(flow -> marked(flow, model, system));
    Transmission marked = inferred ? system.withFlows(guessed.toList()) : system;
    List<Flow> held = marked.flows().stream().filter(Flow::isInfection).toList();
    if (held.isEmpty()) {
      throw TransmissionCodes.NO_INFECTION.exception(system.position());
    }
    List<Model> both = List.of(model, model.withStructure(marked.madeStatic()));
    List<BaseCase> runs = work.map(both.size(), i -> BaseCase.of(both.get(i), work));
    return new HerdEffect(runs.get(0), runs.get(1), held, inferred);
  }

  /** The model's structure; throws unless there is something to compare. */
  private static Transmission system(Model model) {
    if (model.structure() instanceof Transmission system && model.strategies().size() > 1) {
      return system;
    }
    throw TransmissionCodes.NOTHING_TO_COMPARE.exception(model.structure().position());
  }

  public Transmission system() {
    return system(dynamic.model());
  }

  /** What a strategy changes of an outcome against the comparator, discounted, in all. */
  public double total(int strategy, int outcome) {
    return change(dynamic, strategy, outcome);
  }

  /** The part of {@link #total} that the static model sees. */
  public double direct(int strategy, int outcome) {
    return change(fixed, strategy, outcome);
  }

  public double indirect(int strategy, int outcome) {
    // The two runs take different steps, so what is the same in both differs by the solver's error.
    double gap = total(strategy, outcome) - direct(strategy, outcome);
    return Math.abs(gap) <= 1e-8 * Math.abs(dynamic.totals(strategy)[outcome]) ? 0 : gap;
  }

  /** Negative where transmission works against the strategy; NaN if it changes nothing. */
  public double indirectShare(int strategy, int outcome) {
    double total = total(strategy, outcome);
    return total == 0 ? Double.NaN : indirect(strategy, outcome) / total;
  }

  private static double change(BaseCase run, int strategy, int outcome) {
    double usual = run.totals(0)[outcome];
    double change = run.totals(strategy)[outcome] - usual;
    return Math.abs(change) <= 1e-8 * Math.abs(usual) ? 0 : change;
  }

  /** Marks a move as an infection if its rate depends on a compartment other than its source. */
  private static Flow marked(Flow flow, Model model, Transmission system) {
    Transmission.Move move = flow.move();
    if (move.from() == Transmission.OUTSIDE || move.to() == Transmission.OUTSIDE) {
      return flow;
    }
    Set<String> others = new HashSet<>(system.compartmentNames());
    others.remove(system.compartments().get(move.from()).name());
    others.retainAll(model.definitions().reachedFrom(List.of(move.amount())));
    Flow infection = new Flow(flow.position(), move, flow.perCapita(), Flow.Kind.INFECTION);
    return others.isEmpty() ? flow : infection;
  }
}
