package org.limiar;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.AbstractList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.limiar.internal.analysis.psa.Psa;
import org.limiar.internal.analysis.run.BaseCase;
import org.limiar.internal.data.DataFiles;
import org.limiar.internal.engine.StrategyRun;
import org.limiar.internal.engine.Work;
import org.limiar.internal.evaluate.Evaluator;
import org.limiar.internal.evaluate.Results;
import org.limiar.internal.formula.Formula;
import org.limiar.internal.model.Model;
import org.limiar.internal.model.Variant;
import org.limiar.internal.modelfile.ModelReader;
import org.limiar.internal.modelfile.VariantReader;
import org.limiar.internal.read.Field;
import org.limiar.internal.read.ReadContext;
import org.limiar.internal.text.Position;
import org.limiar.internal.yaml.Yaml;

/**
 * A model file, ready to run. It is immutable, and threads may share it.
 *
 * <pre>{@code
 * Evaluation qdenga = Evaluation.read(Path.of("examples/qdenga/model.yaml"));
 * StrategyResult vaccine = qdenga.with("course_price", 190).run().strategy("Vaccine");
 * double cost = vaccine.totals().get("cost");
 * }</pre>
 *
 * <p>Every method throws {@link ModelException} where the model or a name given to it is wrong.
 *
 * <p>A model may name data files in text form, such as CSV. Spreadsheets and web pages are read by
 * the {@code limiar} command; with the core library alone they are an error.
 */
public final class Evaluation {
  private final Model model;

  private Evaluation(Model model) {
    this.model = model;
  }

  /**
   * Reads a model file and the data files that it names, by paths relative to the model's folder.
   */
  public static Evaluation read(Path file) {
    return new Evaluation(
        ModelException.from(() -> ModelReader.read(file, DataFiles.beside(file))));
  }

  /** Reads the text of a model file. The text has no folder, so it cannot name data files. */
  public static Evaluation parse(String text) {
    byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
    return new Evaluation(
        ModelException.from(() -> ModelReader.read("model", bytes, DataFiles.NONE)));
  }

  /** With a parameter or formula fixed at a number, like {@code --set}. */
  public Evaluation with(String name, double value) {
    Yaml number = new Yaml.Scalar(String.format(Locale.ROOT, "%.17e", value), Position.NOWHERE);
    return varied("set", mapping(name, number));
  }

  /** With one of the file's scenarios applied on top of any earlier changes. */
  public Evaluation inScenario(String name) {
    return varied("scenario", new Yaml.Scalar(name, Position.NOWHERE));
  }

  /** Runs the base case. */
  public Result run() {
    BaseCase base = ModelException.from(() -> BaseCase.of(model, Work.quiet()));
    return new Result(
        model,
        base.runs().stream().map(StrategyRun::totals).toList(),
        base.warnings(),
        threshold ->
            ModelException.from(
                () -> Evaluator.compare(choosingAt(threshold), Work.quiet()).totals()));
  }

  /**
   * Runs a probabilistic analysis on all cores. A seed gives the same draws as it gives to {@code
   * limiar psa}; a draw that the model cannot take is an error.
   *
   * @return one result for each draw, made when it is asked for
   */
  public List<Result> draw(int draws, long seed) {
    if (draws < 1 || draws > Psa.MOST_DRAWS) {
      throw new IllegalArgumentException("draws: " + draws);
    }
    Psa.Request request = new Psa.Request(draws, seed, List.of(), false);
    Psa psa = ModelException.from(() -> Psa.of(model, request, Work.quiet()));
    Map<Double, Psa> byThreshold = new ConcurrentHashMap<>();
    Function<Double, Psa> again =
        threshold ->
            ModelException.from(() -> Psa.of(choosingAt(threshold), request, Work.quiet()));
    return new AbstractList<>() {
      @Override
      public Result get(int draw) {
        return new Result(
            model,
            totals(psa, draw),
            psa.warnings(),
            threshold -> totals(byThreshold.computeIfAbsent(threshold, again), draw));
      }

      @Override
      public int size() {
        return draws;
      }
    };
  }

  private Model choosingAt(double threshold) {
    return model.choosingAt(Formula.of(threshold, Position.NOWHERE));
  }

  private static List<double[]> totals(Psa psa, int draw) {
    Results results = new Results(psa.sample().totals());
    return IntStream.range(0, results.strategies()).mapToObj(s -> results.of(s, draw)).toList();
  }

  private Evaluation varied(String option, Yaml value) {
    Function<Field, Variant> reader = field -> VariantReader.read(field, model, DataFiles.NONE);
    return new Evaluation(
        ModelException.from(
            () -> model.in(ReadContext.against(model, option, mapping(option, value), reader))));
  }

  private static Yaml mapping(String key, Yaml value) {
    return new Yaml.Mapping(
        List.of(new Yaml.Entry(key, Position.NOWHERE, value)), Position.NOWHERE);
  }
}
