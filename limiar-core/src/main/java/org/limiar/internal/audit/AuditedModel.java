package org.limiar.internal.audit;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.limiar.internal.analysis.run.BaseCase;
import org.limiar.internal.compile.Inputs;
import org.limiar.internal.engine.Work;
import org.limiar.internal.model.Model;
import org.limiar.internal.read.Field;
import org.limiar.internal.read.ReadContext;
import org.limiar.internal.structure.markov.audit.MarkovEdits;
import org.limiar.internal.structure.markov.audit.RowSums;
import org.limiar.internal.structure.markov.audit.StateValues;
import org.limiar.internal.text.Position;
import org.limiar.internal.text.Problem;
import org.limiar.internal.text.ProblemException;
import org.limiar.internal.text.Problems;
import org.limiar.internal.text.Source;
import org.limiar.internal.yaml.Yaml;
import org.limiar.internal.yaml.YamlParser;

/** A model under audit, with what its rules share. One that cannot be run still has a structure. */
public final class AuditedModel {
  /** Enough to tell what a parameter does, since every trial meets the same patients. */
  private static final int TRIAL_PATIENTS = 2_000;

  private final Model model;
  private final Optional<BaseCase> base;
  private final List<Problem> raised;
  private final Work work;
  private @Nullable StateValues states;
  private boolean measured;
  private @Nullable Yaml file;

  private AuditedModel(Model model, Optional<BaseCase> base, List<Problem> raised, Work work) {
    this.model = model;
    this.base = base;
    this.raised = raised;
    this.work = work;
  }

  static AuditedModel of(BaseCase base, Work work) {
    return new AuditedModel(base.model(), Optional.of(base), base.warnings(), work);
  }

  static AuditedModel of(Model model, Work work) {
    try {
      return of(BaseCase.of(model, work), work);
    } catch (ProblemException e) {
      List<Problem> raised = new ArrayList<>(e.problems());
      raised.addAll(model.origin().warnings());
      // A row that does not sum to 1 need not hide the other faults, nor what mending it does.
      Optional<BaseCase> asWritten =
          e.problems().stream().allMatch(problem -> problem.is(RowSums.CODE))
              ? new Problems().attempt(() -> BaseCase.of(MarkovEdits.lenient(model), work))
              : Optional.empty();
      return new AuditedModel(model, asWritten, raised, work);
    }
  }

  public Model model() {
    return model;
  }

  public Optional<BaseCase> base() {
    return base;
  }

  /** Whether trials see only some of the simulated patients, and so miss rare events. */
  boolean isSampled() {
    return model.markov().filter(markov -> markov.patients().number() > TRIAL_PATIENTS).isPresent();
  }

  /** What the many runs with other inputs start from. */
  Optional<BaseCase> forTrials() {
    return isSampled()
        ? base.map(all -> BaseCase.of(MarkovEdits.sampled(all.model(), TRIAL_PATIENTS), work))
        : base;
  }

  /** The errors and warnings of reading and running it. */
  public List<Problem> raised() {
    return raised;
  }

  public Work work() {
    return work;
  }

  /** None if they have faults of their own. */
  public Collection<Inputs.Input> inputs() {
    return base.map(BaseCase::inputs)
        .or(() -> new Problems().attempt(() -> Inputs.of(model)))
        .map(inputs -> inputs.parameters().values())
        .orElse(List.of());
  }

  /** Empty unless the model has Markov states. */
  public Optional<StateValues> states() {
    if (!measured && model.markov().isPresent()) {
      measured = true;
      states = new Problems().attempt(() -> StateValues.of(model, work)).orElse(null);
    }
    return Optional.ofNullable(states);
  }

  /** The line of a key that the model's records do not place; else the nearest key above it. */
  Position placeOf(String... path) {
    Source source = model.origin().source();
    if (file == null) {
      file = YamlParser.parse(source, new Problems());
    }
    Field field = new Field(new ReadContext(new Problems()), "", source.at(1, 0), file);
    for (String key : path) {
      field = field.get(key);
    }
    return field.position();
  }
}
