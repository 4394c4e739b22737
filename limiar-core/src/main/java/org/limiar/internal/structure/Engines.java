package org.limiar.internal.structure;

import java.util.List;
import java.util.Objects;
import org.limiar.internal.engine.Arm;
import org.limiar.internal.engine.Engine;
import org.limiar.internal.engine.EngineContext;
import org.limiar.internal.engine.ParameterSets;
import org.limiar.internal.engine.Work;
import org.limiar.internal.evaluate.Evaluator;
import org.limiar.internal.model.Structure;
import org.limiar.internal.structure.markov.Markov;
import org.limiar.internal.structure.markov.Patients;
import org.limiar.internal.structure.markov.cohort.CohortEngine;
import org.limiar.internal.structure.markov.patient.PatientEngine;
import org.limiar.internal.structure.totals.Totals;
import org.limiar.internal.structure.totals.TotalsEngine;
import org.limiar.internal.structure.transmission.Transmission;
import org.limiar.internal.structure.transmission.TransmissionEngine;
import org.limiar.internal.structure.tree.RolledBackNode;
import org.limiar.internal.structure.tree.Tree;
import org.limiar.internal.structure.tree.TreeEngine;
import org.limiar.internal.text.code.PatientCodes;

/** The one place that asks what kind of structure a model has. */
public final class Engines {
  private Engines() {}

  public static Engine of(EngineContext engineContext) {
    Structure structure = engineContext.model().structure();
    if (structure instanceof Markov markov) {
      return markov(engineContext, markov, engineContext.arms());
    }
    if (structure instanceof Tree tree) {
      return new TreeEngine(
          engineContext,
          tree,
          keptChoices(engineContext, tree),
          arms -> markov(engineContext, Objects.requireNonNull(tree.markov()), arms));
    }
    if (structure instanceof Transmission transmission) {
      return new TransmissionEngine(engineContext, transmission);
    }
    return new TotalsEngine(engineContext, (Totals) structure);
  }

  private static Engine markov(EngineContext engineContext, Markov markov, List<Arm> arms) {
    Patients patients = markov.patients();
    if (patients.areSimulated()) {
      return new PatientEngine(engineContext, markov, arms);
    }
    if (!patients.names().isEmpty()) {
      throw PatientCodes.NOT_FOR_COHORT.exception(patients.position(), patients.names());
    }
    return new CohortEngine(engineContext, markov, arms);
  }

  /** Choosing anew in each draw would credit the chooser with knowing the draw. */
  private static List<RolledBackNode> keptChoices(EngineContext engineContext, Tree tree) {
    boolean chooses =
        tree.roots().values().stream()
            .flatMap(Tree.Node::all)
            .anyMatch(node -> node.kind() == Tree.Kind.CHOICE);
    if (!chooses || engineContext.drawSeed().isEmpty()) {
      return List.of();
    }
    return Evaluator.of(engineContext.model()).runs(ParameterSets.BASE, Work.quiet()).stream()
        .flatMap(run -> run.detail(RolledBackNode.class).stream())
        .toList();
  }
}
