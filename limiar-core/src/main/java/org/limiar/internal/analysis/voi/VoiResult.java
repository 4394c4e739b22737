package org.limiar.internal.analysis.voi;

import java.util.stream.Stream;
import org.limiar.internal.analysis.Analysis;
import org.limiar.internal.analysis.Plan;
import org.limiar.internal.analysis.Subject;
import org.limiar.internal.analysis.psa.DrawnValues;
import org.limiar.internal.analysis.psa.Psa;
import org.limiar.internal.analysis.psa.PsaOptions;
import org.limiar.internal.engine.Work;
import org.limiar.internal.model.Model;
import org.limiar.internal.model.Valuation;
import org.limiar.internal.read.Field;
import org.limiar.internal.text.Position;
import org.limiar.internal.text.code.PsaCodes;

/** Value of information for a model: {@code limiar voi}. */
public record VoiResult(Psa psa, ValueOfInformation value) {
  private static final int USUAL_DRAWS = 10_000;

  /** The values of all parameters are held at once, in at most 160 MB. */
  private static final int MOST_VALUES = 20_000_000;

  public static final Analysis<VoiResult> ANALYSIS =
      Analysis.of(
              "voi",
              Stream.concat(PsaOptions.ALL.stream(), VoiOptions.ALL.stream()).toList(),
              VoiResult::plan)
          .sharingDraws();

  private static Plan<VoiResult> plan(Subject subject, Field options) {
    PsaOptions draws = PsaOptions.read(subject.model(), options, USUAL_DRAWS);
    VoiOptions given = VoiOptions.read(options);
    if (!subject.model().structure().perPerson() && options.has("population")) {
      options.get("population").reject(PsaCodes.ALREADY_TOTAL);
    }
    return work -> run(draws, given.completedFrom(subject.model()), work);
  }

  private static VoiResult run(PsaOptions draws, VoiOptions options, Work work) {
    Model model = draws.model();
    Position file = model.origin().source().whole();
    Valuation valuation = model.valuation();
    if (model.strategies().size() < 2 || !(valuation.hasCost() || valuation.hasEffect())) {
      throw PsaCodes.NO_DECISION.exception(file);
    }
    options.check(draws.request().thresholds(), file);
    Psa psa = draws.run(work);
    DrawnValues values = new DrawnValues(psa);
    int most = Math.min(PartialEvpi.MOST_DRAWS, MOST_VALUES / Math.max(1, values.columns().size()));
    double[][] kept = values.kept(Math.min(psa.sample().draws(), most));
    ParameterDraws drawn = new ParameterDraws(values.columns(), kept);
    return new VoiResult(
        psa, ValueOfInformation.of(psa.samples(), psa.summary(), drawn, options, work));
  }
}
