package org.limiar.internal.app.analysis.voi;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.limiar.internal.analysis.psa.DrawnValues;
import org.limiar.internal.analysis.psa.Sample;
import org.limiar.internal.analysis.psa.SampleSummary;
import org.limiar.internal.analysis.voi.ValueOfInformation;
import org.limiar.internal.app.analysis.psa.PsaCharts;
import org.limiar.internal.app.comparison.LabelledComparison;
import org.limiar.internal.app.present.Document;
import org.limiar.internal.app.present.Output;
import org.limiar.internal.engine.Work;
import org.limiar.internal.model.Valuation;
import org.limiar.internal.text.Position;
import org.limiar.internal.text.Problem;
import org.limiar.internal.text.Text;
import org.limiar.internal.text.code.PsaCodes;

/**
 * The draws of another tool, however its files were laid out.
 *
 * @param costs by strategy, then draw; so are the effects
 * @param sign -1 where less of the effect is better
 * @param parameters each one's draws, by name
 * @param provenance says which columns were taken for what
 */
public record TableDraws(
    Position file,
    List<String> strategies,
    List<double[]> costs,
    List<double[]> effects,
    String effectLabel,
    int sign,
    List<Map.Entry<String, double[]>> parameters,
    Text provenance,
    List<Problem> warnings) {

  public Output valueOfInformation(
      List<Double> thresholds, String currency, VoiOptions options, Work work) {
    if (thresholds.isEmpty()) {
      throw PsaCodes.NO_THRESHOLD.exception(file);
    }
    OptionalDouble people = options.people(file);
    Valuation valuation = new Valuation(0, 1, sign, false);
    Sample sample =
        Sample.of(
            IntStream.range(0, strategies.size())
                .mapToObj(s -> new double[][] {costs.get(s), effects.get(s)})
                .toArray(double[][][]::new),
            valuation);
    SampleSummary summary = SampleSummary.of(sample, thresholds);
    ValueOfInformation information =
        options.value(
            Collections.nCopies(thresholds.size(), sample),
            summary.decisions(),
            parameters.stream()
                .map(Map.Entry::getKey)
                .map(name -> new DrawnValues.Column(name, name, name))
                .toList(),
            parameters.stream().map(Map.Entry::getValue).toArray(double[][]::new),
            work);
    LabelledComparison means =
        LabelledComparison.ofTable(
            strategies.stream().map(Text::of).toList(),
            summary.totals().stream().mapToDouble(own -> own.get(0).mean()).toArray(),
            summary.totals().stream().mapToDouble(own -> own.get(1).mean()).toArray(),
            valuation.sign(),
            effectLabel,
            currency,
            thresholds);
    VoiView view =
        new VoiView(
            new PsaCharts(sample, summary, means, false),
            strategies,
            information,
            options,
            people,
            true);
    return new Output(
        new Document(
            Text.of(file.source().name()), Text.EMPTY, view.sections(provenance, warnings)),
        view.json(warnings));
  }
}
