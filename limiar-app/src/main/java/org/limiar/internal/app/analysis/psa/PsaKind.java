package org.limiar.internal.app.analysis.psa;

import java.util.List;
import java.util.stream.Stream;
import org.limiar.internal.analysis.Plan;
import org.limiar.internal.analysis.Subject;
import org.limiar.internal.analysis.psa.Bands;
import org.limiar.internal.analysis.psa.Psa;
import org.limiar.internal.app.analysis.AnalysisKind;
import org.limiar.internal.format.Option;
import org.limiar.internal.read.Field;

/** Probabilistic sensitivity analysis: {@code limiar psa}. */
public final class PsaKind implements AnalysisKind {
  private static final int USUAL_DRAWS = 1000;

  @Override
  public String name() {
    return "psa";
  }

  @Override
  public List<Option> options() {
    return Stream.concat(PsaOptions.ALL.stream(), Stream.of(Option.flag("bands"))).toList();
  }

  @Override
  public Plan plan(Subject subject, Field options) {
    PsaOptions given = PsaOptions.read(subject.model(), options, USUAL_DRAWS);
    boolean bands = options.get("bands").flag();
    return work -> {
      Psa psa = Psa.of(given.model(), given.request(), work).warningOfCurves(work);
      PsaView view = new PsaView(subject, psa);
      return bands ? view.outputWith(Bands.of(psa, work)) : view.output();
    };
  }
}
