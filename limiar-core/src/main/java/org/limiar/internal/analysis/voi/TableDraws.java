package org.limiar.internal.analysis.voi;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.limiar.internal.analysis.psa.DrawnValues;
import org.limiar.internal.analysis.psa.Sample;
import org.limiar.internal.analysis.psa.SampleSummary;
import org.limiar.internal.engine.Work;
import org.limiar.internal.model.Valuation;
import org.limiar.internal.text.Position;
import org.limiar.internal.text.Problem;
import org.limiar.internal.text.Text;
import org.limiar.internal.text.code.PsaCodes;

/**
 * The draws of another tool, however its files were laid out.
 *
 * @param effectFile the name of the second file, where the effects have one of their own
 * @param costs by strategy, then draw; so are the effects
 * @param sign -1 where less of the effect is better
 * @param parameters each one's draws, by name
 * @param provenance says which columns were taken for what
 */
public record TableDraws(
    Position file,
    Optional<String> effectFile,
    List<String> strategies,
    List<double[]> costs,
    List<double[]> effects,
    String effectLabel,
    int sign,
    List<Map.Entry<String, double[]>> parameters,
    Text provenance,
    List<Problem> warnings) {

  public Valuation valuation() {
    return new Valuation(0, 1, sign, false);
  }

  public ValueOfInformation value(List<Double> thresholds, VoiOptions options, Work work) {
    if (thresholds.isEmpty()) {
      throw PsaCodes.NO_THRESHOLD.exception(file);
    }
    OptionalDouble people = options.people(file);
    double[][][] totals = new double[strategies.size()][][];
    Arrays.setAll(totals, s -> new double[][] {costs.get(s), effects.get(s)});
    Sample sample = Sample.of(totals, valuation());
    ParameterGroup.Candidates drawn =
        new ParameterGroup.Candidates(
            parameters.stream()
                .map(Map.Entry::getKey)
                .map(name -> new DrawnValues.Column(name, name, name))
                .toList(),
            parameters.stream().map(Map.Entry::getValue).toArray(double[][]::new));
    SampleSummary summary = SampleSummary.of(sample, thresholds);
    return ValueOfInformation.of(
        Collections.nCopies(thresholds.size(), sample), summary, drawn, options, people, work);
  }
}
