package org.limiar.internal.view.transmission;

import org.limiar.internal.model.Model;
import org.limiar.internal.model.Transmission;
import org.limiar.internal.read.Field;
import org.limiar.internal.read.Times;
import org.limiar.internal.study.Option;

/** The option that chooses the period by which a transmission model is reported. */
public final class ReportEvery {
  public static final Option OPTION = Option.value("report_every", "PERIOD");

  private ReportEvery() {}

  /** The model with the period that the options ask for, if they do. */
  public static Model applied(Model model, Field options) {
    Field every = options.get(OPTION.key());
    if (!every.isPresent()) {
      return model;
    }
    if (model.structure() instanceof Transmission system) {
      double length = Times.length(every, system.unit(), system.reportEvery());
      return model.withStructure(system.reportingEvery(length, every.valueAt()));
    }
    every.reject("T302", every.key());
    return model;
  }
}
