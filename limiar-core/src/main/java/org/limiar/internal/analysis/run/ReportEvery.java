package org.limiar.internal.analysis.run;

import static org.limiar.internal.format.Type.Scalar.FORMULA;

import org.limiar.internal.format.Option;
import org.limiar.internal.model.Model;
import org.limiar.internal.model.Structure;
import org.limiar.internal.read.Field;
import org.limiar.internal.structure.StructureKind;

/** The option that chooses the period by which a model in continuous time is reported. */
public final class ReportEvery {
  public static final Option OPTION = Option.value("report_every", "PERIOD", FORMULA);

  private ReportEvery() {}

  /** The model with the period that the options ask for, if they do. */
  public static Model applied(Model model, Field options) {
    Field every = options.get(OPTION.key());
    Structure structure = model.structure();
    return every.isPresent()
        ? model.withStructure(
            StructureKind.of(structure).implementation().reportingEvery(structure, every))
        : model;
  }
}
