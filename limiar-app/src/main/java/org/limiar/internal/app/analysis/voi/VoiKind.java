package org.limiar.internal.app.analysis.voi;

import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.limiar.internal.analysis.Plan;
import org.limiar.internal.analysis.Subject;
import org.limiar.internal.analysis.psa.DrawnValues;
import org.limiar.internal.analysis.psa.Psa;
import org.limiar.internal.analysis.voi.PartialEvpi;
import org.limiar.internal.analysis.voi.ValueOfInformation;
import org.limiar.internal.app.analysis.AnalysisKind;
import org.limiar.internal.app.analysis.SubjectView;
import org.limiar.internal.app.analysis.psa.PsaCharts;
import org.limiar.internal.app.analysis.psa.PsaOptions;
import org.limiar.internal.app.analysis.psa.PsaView;
import org.limiar.internal.app.present.Json;
import org.limiar.internal.app.present.Output;
import org.limiar.internal.compile.Inputs;
import org.limiar.internal.engine.Work;
import org.limiar.internal.format.Option;
import org.limiar.internal.model.Model;
import org.limiar.internal.model.Valuation;
import org.limiar.internal.read.Field;
import org.limiar.internal.text.Position;
import org.limiar.internal.text.code.PsaCodes;

/** Value of information for a model: {@code limiar voi}. */
public final class VoiKind implements AnalysisKind {
  private static final int USUAL_DRAWS = 10_000;

  /** The values of all parameters are held at once, in at most 160 MB. */
  private static final int MOST_VALUES = 20_000_000;

  @Override
  public String name() {
    return "voi";
  }

  @Override
  public List<Option> options() {
    return Stream.concat(PsaOptions.ALL.stream(), VoiOptions.ALL.stream()).toList();
  }

  @Override
  public Plan plan(Subject subject, Field options) {
    PsaOptions draws = PsaOptions.read(subject.model(), options, USUAL_DRAWS);
    VoiOptions given = VoiOptions.read(options);
    if (!subject.model().structure().perPerson() && options.has("population")) {
      options.get("population").reject(PsaCodes.ALREADY_TOTAL);
    }
    return work -> run(subject, draws, completed(given, subject.model()), work);
  }

  private static Output run(Subject subject, PsaOptions draws, VoiOptions options, Work work) {
    Position file = subject.model().origin().source().whole();
    Valuation valuation = subject.model().valuation();
    if (subject.model().strategies().size() < 2
        || !(valuation.hasCost() || valuation.hasEffect())) {
      throw PsaCodes.NO_DECISION.exception(file);
    }
    Psa.Request request = draws.request();
    if (request.thresholds().isEmpty()) {
      throw PsaCodes.NO_THRESHOLD.exception(file);
    }
    OptionalDouble people = options.people(file);
    Psa psa = Psa.of(draws.model(), request, work).warningOfCurves(work);
    DrawnValues values = new DrawnValues(psa);
    int most = Math.min(PartialEvpi.MOST_DRAWS, MOST_VALUES / Math.max(1, values.columns().size()));
    double[][] drawn = values.kept(Math.min(psa.sample().draws(), most));
    ValueOfInformation information =
        options.value(psa.samples(), psa.summary().decisions(), values.columns(), drawn, work);
    VoiView view =
        new VoiView(
            new PsaCharts(
                psa.sample(), psa.summary(), PsaView.means(psa), psa.model().choosesByThreshold()),
            psa.model().strategyNames(),
            information,
            options,
            people,
            psa.model().structure().perPerson());
    Map<String, Object> json =
        Json.object("seed", request.seed(), "dropped", psa.dropped().cardinality());
    json.putAll(view.json(psa.warnings()));
    return new Output(
        SubjectView.document(subject, view.sections(PsaView.provenance(psa), psa.warnings())),
        json);
  }

  /** Totals for a whole population are one "person", who may face the decision every year. */
  private static VoiOptions completed(VoiOptions given, Model model) {
    int money =
        Math.max(
            0, model.valuation().hasCost() ? model.valuation().cost() : model.valuation().effect());
    OptionalDouble repeated = given.years() > 1 ? OptionalDouble.of(1) : OptionalDouble.empty();
    return given.orElse(
        model.structure().perPerson() ? Inputs.of(model).population() : repeated,
        given.years() > 1
            ? Inputs.value(model.definitions(), model.outcomes().get(money).discount())
            : 0);
  }
}
