package org.limiar.internal.app.analysis;

import java.util.List;
import org.limiar.internal.app.present.Output;
import org.limiar.internal.engine.Work;
import org.limiar.internal.format.Option;
import org.limiar.internal.read.Field;

/**
 * An analysis as users meet it: a command, an entry of {@code analyses}, a part of the report and
 * of the workbench. Its bundle has {@code NAME.title}, {@code NAME.help} and the options' help.
 */
public interface AnalysisKind {
  String name();

  /** Besides {@link ModelFile#VARIANT_OPTIONS}, which every analysis takes. */
  List<Option> options();

  /** Whether it works through draws, which a cluster can share and a checkpoint can keep. */
  default boolean draws() {
    return options().stream().anyMatch(option -> option.key().equals("draws"));
  }

  /**
   * Reads the options, and does no more: plans are made whenever a file is opened, to find its
   * errors. Unknown keys are already refused, and the plan is dropped if a field is wrong.
   */
  Plan plan(Subject subject, Field options);

  /** An analysis that is ready to run. */
  @FunctionalInterface
  interface Plan {
    Output run(Work work);
  }
}
