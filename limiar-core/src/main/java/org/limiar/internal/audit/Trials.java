package org.limiar.internal.audit;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import org.limiar.internal.analysis.run.BaseCase;
import org.limiar.internal.comparison.Conclusion;
import org.limiar.internal.engine.ParameterSets;
import org.limiar.internal.engine.Work;
import org.limiar.internal.evaluate.Evaluator;
import org.limiar.internal.evaluate.Results;
import org.limiar.internal.model.Model;
import org.limiar.internal.text.Problem;

/** Runs a model with one parameter at a time at another value. */
final class Trials {
  /** One parameter at one value. */
  record Trial(String name, double value) {}

  /** Either a verdict, or a way to ask why there is none. */
  record Result(Optional<Conclusion> verdict, Supplier<List<Problem>> errors) {}

  /** A batch holds a value for each of its names in each of its sets. */
  private static final int MOST_IN_BATCH = 512;

  private Trials() {}

  static Map<Trial, Result> run(BaseCase base, List<Trial> trials, Work work) {
    Map<String, List<Trial>> batches = new LinkedHashMap<>();
    int free = 0;
    for (Trial trial : trials) {
      String batch =
          isFree(base.model(), trial.name()) ? "#" + free++ / MOST_IN_BATCH : trial.name();
      batches.computeIfAbsent(batch, key -> new ArrayList<>()).add(trial);
    }
    Map<Trial, Result> results = new HashMap<>();
    batches.values().forEach(batch -> run(base, batch, work, results));
    return results;
  }

  /**
   * A parameter that follows others, or differs by subgroup, must not be pinned while they vary.
   */
  private static boolean isFree(Model model, String name) {
    return model.definitions().get(name).orElseThrow().formulas().stream()
            .allMatch(formula -> formula.names().stream().noneMatch(model.definitions()::has))
        && !differsBySubgroup(model, name);
  }

  static boolean differsBySubgroup(Model model, String name) {
    return model.study().subgroups().stream().anyMatch(group -> group.set().has(name));
  }

  private static void run(BaseCase base, List<Trial> batch, Work work, Map<Trial, Result> into) {
    List<String> names = batch.stream().map(Trial::name).distinct().toList();
    double[] usual =
        names.stream()
            .mapToDouble(
                name -> Objects.requireNonNull(base.inputs().parameters().get(name)).value())
            .toArray();
    List<double[]> rows = new ArrayList<>();
    for (Trial trial : batch) {
      double[] row = usual.clone();
      row[names.indexOf(trial.name())] = trial.value();
      rows.add(row);
    }
    ParameterSets sets = ParameterSets.of(rows);
    Evaluator evaluator = Evaluator.of(base.model(), names);
    Results results = evaluator.evaluate(sets, work);
    Conclusion verdict = Conclusion.of(base);
    for (int i = 0; i < batch.size(); i++) {
      int set = i;
      into.put(
          batch.get(set),
          new Result(
              results.isSound(set) ? Optional.of(verdict.with(results, set)) : Optional.empty(),
              () -> evaluator.errors(sets, set, work)));
    }
  }
}
