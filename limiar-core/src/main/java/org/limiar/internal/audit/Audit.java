package org.limiar.internal.audit;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.limiar.internal.analysis.run.BaseCase;
import org.limiar.internal.engine.Work;
import org.limiar.internal.model.Acceptance;
import org.limiar.internal.model.Model;
import org.limiar.internal.model.Scenario;
import org.limiar.internal.structure.markov.audit.Conservation;
import org.limiar.internal.structure.markov.audit.DeadStates;
import org.limiar.internal.structure.markov.audit.NoRecovery;
import org.limiar.internal.structure.markov.audit.RowSums;
import org.limiar.internal.structure.markov.audit.Unreachable;
import org.limiar.internal.structure.markov.audit.Utilities;
import org.limiar.internal.structure.transmission.audit.EmptyCompartments;
import org.limiar.internal.structure.transmission.audit.PopulationSizes;
import org.limiar.internal.structure.transmission.audit.SolverStep;
import org.limiar.internal.text.Message;
import org.limiar.internal.text.Problem;
import org.limiar.internal.text.Text;
import org.limiar.internal.text.code.AuditCodes;
import org.limiar.internal.text.code.TransmissionCodes;

/**
 * Looks for the faults that make a model mislead although it runs.
 *
 * @param findings errors, then warnings, then notes, each by line
 * @param together all the mechanical fixes at once, where there are several
 */
public record Audit(List<Finding> findings, Optional<Repair> together) {
  public static final Audit EMPTY = new Audit(List.of(), Optional.empty());

  private static final List<Rule> RULES =
      List.of(
          new RowSums(),
          new Conservation(),
          new DeadStates(),
          new Unreachable(),
          new NoRecovery(),
          new Utilities(),
          new ShortHorizon(),
          new NoDifference(),
          new Unused(),
          new Sources(),
          new BaseValues(),
          new Extremes(),
          new Influence(),
          new SolverStep(),
          new EmptyCompartments(),
          new PopulationSizes());

  /** Each fix costs a run, and nobody reads more of them. */
  private static final int MOST_REPAIRS = 20;

  /** Every rule, on the base case and the scenarios, with each mechanical fix tried. */
  public static Audit of(Model model, Work work) {
    AuditedModel subject = AuditedModel.of(model, work);
    List<Finding> found = repaired(check(subject, rule -> true), subject);
    Optional<Repair> together = together(found, subject);
    Set<String> seen =
        found.stream().map(Audit::identity).collect(Collectors.toCollection(HashSet::new));
    for (Scenario scenario : model.study().scenarios()) {
      AuditedModel variant = AuditedModel.of(model.with(scenario.set()), work);
      List<Finding> own = check(variant, Rule::appliesToScenarios);
      own.removeIf(finding -> !seen.add(identity(finding)));
      Message where = Message.of("text.in_scenario", scenario.name());
      repaired(own, variant).forEach(finding -> found.add(finding.within(where)));
    }
    List<Acceptance> accepted = model.origin().accepted();
    List<Finding> answered = new ArrayList<>(Acceptances.applied(accepted, found));
    if (subject.base().isPresent()) {
      answered.addAll(Acceptances.idle(accepted, found));
    }
    return new Audit(sorted(answered), together);
  }

  /** Only the rules that need no further run, and only on this base case. */
  public static Audit quick(BaseCase base, Work work) {
    List<Finding> found = check(AuditedModel.of(base, work), rule -> !rule.reruns());
    return new Audit(
        sorted(Acceptances.applied(base.model().origin().accepted(), found)), Optional.empty());
  }

  /** With errors that were found elsewhere. */
  public Audit with(List<Problem> errors) {
    return new Audit(
        sorted(Stream.concat(errors.stream().map(Finding::of), findings.stream()).toList()),
        together);
  }

  /** How many findings of a severity the file has not accepted. */
  public int open(Problem.Severity severity) {
    return (int)
        findings.stream()
            .filter(f -> !f.isAccepted() && f.problem().severity() == severity)
            .count();
  }

  public int accepted() {
    return (int) findings.stream().filter(Finding::isAccepted).count();
  }

  /** "2 warnings and 1 note", or "no findings". */
  public Text count() {
    List<Text> parts = new ArrayList<>();
    for (Problem.Severity severity : Problem.Severity.values()) {
      if (open(severity) > 0) {
        parts.add(
            Message.of("audit.count." + severity.name().toLowerCase(Locale.ROOT), open(severity)));
      }
    }
    if (accepted() > 0) {
      parts.add(Message.of("audit.count.accepted", accepted()));
    }
    return parts.isEmpty() ? Message.of("audit.count.none") : Message.of("audit.list", parts);
  }

  private static List<Finding> check(AuditedModel subject, Predicate<Rule> wanted) {
    List<Finding> found = new ArrayList<>();
    for (Problem problem : subject.raised()) {
      if (!problem.is(RowSums.CODE)) {
        found.add(Finding.of(problem));
      }
    }
    RULES.stream().filter(wanted).forEach(rule -> found.addAll(rule.check(subject)));
    // The run's own warning of a coarse step says the same as the rule, without the repair.
    if (found.stream().anyMatch(finding -> finding.problem().is(AuditCodes.DEPENDS_ON_SOLVER))) {
      found.removeIf(finding -> finding.problem().is(TransmissionCodes.COARSE_STEP));
    }
    return found;
  }

  private static List<Finding> repaired(List<Finding> found, AuditedModel subject) {
    List<Finding> all = new ArrayList<>();
    int tried = 0;
    for (Finding finding : found) {
      boolean tries = finding.fix().isPresent() && tried++ < MOST_REPAIRS;
      all.add(tries ? finding.repaired(repair(finding.fix().orElseThrow(), subject)) : finding);
    }
    return all;
  }

  private static Optional<Repair> together(List<Finding> found, AuditedModel subject) {
    List<Finding.Fix> fixes = found.stream().flatMap(finding -> finding.fix().stream()).toList();
    UnaryOperator<Model> all =
        model -> {
          Model fixed = model;
          for (Finding.Fix fix : fixes) {
            fixed = fix.change().apply(fixed);
          }
          return fixed;
        };
    return fixes.size() < 2
        ? Optional.empty()
        : repair(new Finding.Fix(Message.of("audit.fix.all", fixes.size()), all), subject);
  }

  private static Optional<Repair> repair(Finding.Fix fix, AuditedModel subject) {
    return subject.base().flatMap(base -> Repair.of(fix, base, subject.work()));
  }

  private static String identity(Finding finding) {
    return finding.problem().code() + " " + finding.problem().position() + " " + finding.about();
  }

  private static List<Finding> sorted(List<Finding> findings) {
    return findings.stream()
        .sorted(
            Comparator.comparing(Finding::isAccepted)
                .thenComparing(finding -> finding.problem().severity())
                .thenComparingInt(finding -> finding.problem().position().line()))
        .toList();
  }
}
