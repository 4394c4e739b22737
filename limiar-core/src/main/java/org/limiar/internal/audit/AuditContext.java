package org.limiar.internal.audit;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.limiar.internal.analysis.run.BaseCase;
import org.limiar.internal.compile.Inputs;
import org.limiar.internal.engine.StrategyRun;
import org.limiar.internal.engine.Work;
import org.limiar.internal.evaluate.Evaluator;
import org.limiar.internal.finding.AuditedModel;
import org.limiar.internal.finding.StructureAudit;
import org.limiar.internal.model.Model;
import org.limiar.internal.structure.StructureKind;
import org.limiar.internal.text.Problem;
import org.limiar.internal.text.ProblemException;
import org.limiar.internal.text.Problems;

/**
 * A model under audit, with what its rules share.
 *
 * @param base empty if the model cannot be run
 */
record AuditContext(
    Model model, Optional<BaseCase> base, List<Problem> raised, Work work, StructureAudit structure)
    implements AuditedModel {
  /** Enough to tell what a parameter does, since every trial meets the same patients. */
  private static final int TRIAL_PATIENTS = 2_000;

  static AuditContext of(BaseCase base, Work work) {
    return new AuditContext(
        base.model(), Optional.of(base), base.warnings(), work, structure(base.model(), work));
  }

  static AuditContext of(Model model, Work work) {
    try {
      return of(BaseCase.of(model, work), work);
    } catch (ProblemException e) {
      List<Problem> raised = new ArrayList<>(e.problems());
      raised.addAll(model.origin().warnings());
      StructureAudit structure = structure(model, work);
      Optional<BaseCase> asWritten =
          Stream.concat(structure.first().stream(), structure.last().stream())
              .flatMap(rule -> rule.tolerating(model, e.problems()).stream())
              .findFirst()
              .flatMap(tolerant -> new Problems().attempt(() -> BaseCase.of(tolerant, work)));
      return new AuditContext(model, asWritten, raised, work, structure);
    }
  }

  private static StructureAudit structure(Model model, Work work) {
    return StructureKind.of(model.structure()).implementation().audit(model, work);
  }

  @Override
  public List<StrategyRun> runs() {
    return base.map(BaseCase::runs).orElse(List.of());
  }

  @Override
  public OptionalDouble population() {
    return base.map(BaseCase::population).orElse(OptionalDouble.empty());
  }

  @Override
  public List<StrategyRun> runsOf(Model other) {
    return BaseCase.of(other, work).runs();
  }

  @Override
  public List<double[]> totalsOf(Model other) {
    return Evaluator.compare(other, work).totals();
  }

  /** Whether trials see only some of the simulated patients, and so miss rare events. */
  boolean isSampled() {
    return model.structure().simulatedPatients() > TRIAL_PATIENTS;
  }

  /** What the many runs with other inputs start from. */
  Optional<BaseCase> forTrials() {
    if (!isSampled()) {
      return base;
    }
    return base.map(BaseCase::model)
        .flatMap(all -> all.structure().simulating(TRIAL_PATIENTS, null).map(all::withStructure))
        .map(sample -> BaseCase.of(sample, work));
  }

  /** The parameters' values; none if they cannot be evaluated. */
  Collection<Inputs.Input> inputs() {
    return base.map(BaseCase::inputs)
        .or(() -> new Problems().attempt(() -> Inputs.of(model)))
        .map(inputs -> inputs.parameters().values())
        .orElse(List.of());
  }
}
