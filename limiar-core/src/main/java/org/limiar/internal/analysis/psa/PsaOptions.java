package org.limiar.internal.analysis.psa;

import static org.limiar.internal.format.Type.Scalar.FORMULA;
import static org.limiar.internal.format.Type.Scalar.NUMBER;

import java.util.List;
import org.limiar.internal.compile.Inputs;
import org.limiar.internal.engine.Work;
import org.limiar.internal.format.Option;
import org.limiar.internal.formula.Formula;
import org.limiar.internal.model.Model;
import org.limiar.internal.read.Field;
import org.limiar.internal.text.code.PsaCodes;
import org.limiar.internal.yaml.Yaml;

/** The options that every analysis of draws takes. */
public record PsaOptions(Model model, int draws, long seed, boolean dropImpossible) {
  public static final List<Option> ALL =
      List.of(
          Option.value("draws", "N", NUMBER),
          Option.value("seed", "S", NUMBER),
          Option.list("threshold", "AMOUNT", FORMULA),
          Option.flag("drop_impossible"));

  private static final int USUAL_SEED = 1;

  /** The thresholds that are given replace the model's. */
  public static PsaOptions read(Model model, Field options, int usualDraws) {
    List<Formula> thresholds =
        options.get("threshold").list().stream().map(Field::largeNumber).toList();
    Model judged =
        thresholds.isEmpty()
            ? model
            : model.withMetadata(model.metadata().withThresholds(thresholds));
    int draws = options.get("draws").whole(1, Psa.MOST_DRAWS, usualDraws);
    long seed = seed(options.get("seed"));
    return new PsaOptions(judged, draws, seed, options.get("drop_impossible").flag());
  }

  /** Runs the draws, for an analysis that goes on to show curves over thresholds. */
  public Psa run(Work work) {
    return Psa.of(model, request(), work).withCurveWarning(work);
  }

  public Psa.Request request() {
    List<Double> listed = Inputs.of(model).thresholds();
    List<Double> thresholds = model.valuation().needsThreshold() ? listed : List.of(1.0);
    return new Psa.Request(draws, seed, thresholds, dropImpossible);
  }

  private static long seed(Field seed) {
    if (seed.value() instanceof Yaml.Scalar && seed.text().matches("-?\\d{1,18}")) {
      return Long.parseLong(seed.text());
    }
    if (seed.isPresent()) {
      seed.reject(PsaCodes.BAD_SEED);
    }
    return USUAL_SEED;
  }
}
