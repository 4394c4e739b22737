package org.limiar.internal.analysis.voi;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.limiar.internal.analysis.psa.Sample;
import org.limiar.internal.analysis.psa.SampleSummary;
import org.limiar.internal.data.table.Column;
import org.limiar.internal.data.table.DataTable;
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
 * @param totals by strategy, then cost or effect, then draw
 * @param sign -1 where less of the effect is better
 * @param provenance says which columns were taken for what
 */
public record TableDraws(
    Position file,
    Optional<String> effectFile,
    List<String> strategies,
    double[][][] totals,
    String effectLabel,
    int sign,
    ParameterGroup.Candidates parameters,
    Text provenance,
    List<Problem> warnings) {

  /** Reads the costs and then the effects; both lists have a column for each strategy. */
  static double[][][] totals(
      DataTable costs, List<Column> paid, DataTable effects, List<Column> gained) {
    List<double[]> read = paid.stream().map(costs::numbers).toList();
    double[][][] totals = new double[paid.size()][][];
    Arrays.setAll(totals, s -> new double[][] {read.get(s), effects.numbers(gained.get(s))});
    return totals;
  }

  public Valuation valuation() {
    return new Valuation(0, 1, sign, false);
  }

  public ValueOfInformation value(List<Double> thresholds, VoiOptions options, Work work) {
    if (thresholds.isEmpty()) {
      throw PsaCodes.NO_THRESHOLD.exception(file);
    }
    OptionalDouble people = options.people(file);

    Sample sample = Sample.of(totals, valuation());

    SampleSummary summary = SampleSummary.of(sample, thresholds);
    return ValueOfInformation.of(
        Collections.nCopies(thresholds.size(), sample), summary, parameters, options, people, work);
  }
}
