package org.limiar.internal.app.structure.transmission;

import static org.limiar.internal.format.Type.Scalar.FORMULA;

import org.limiar.internal.format.Option;
import org.limiar.internal.model.Model;
import org.limiar.internal.read.Field;
import org.limiar.internal.structure.transmission.Transmission;
import org.limiar.internal.structure.transmission.read.TimeReader;
import org.limiar.internal.text.code.TransmissionCodes;

/** The option that chooses the period by which a transmission model is reported. */
public final class ReportEvery {
  public static final Option OPTION = Option.value("report_every", "PERIOD", FORMULA);

  private ReportEvery() {}

  /** The model with the period that the options ask for, if they do. */
  public static Model applied(Model model, Field options) {
    Field every = options.get(OPTION.key());
    if (!every.isPresent()) {
      return model;
    }
    if (model.structure() instanceof Transmission system) {
      double length = TimeReader.length(every, system.unit(), system.reportEvery());
      return model.withStructure(system.reportingEvery(length, every.valueAt()));
    }
    every.reject(TransmissionCodes.NOT_TRANSMISSION, every.key());
    return model;
  }
}
