package org.limiar.internal.analysis.tornado;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.limiar.internal.analysis.sensitivity.InputRange;
import org.limiar.internal.analysis.sensitivity.Population;
import org.limiar.internal.analysis.sensitivity.VariedInputs;
import org.limiar.internal.comparison.Trial;
import org.limiar.internal.engine.ParameterSets;
import org.limiar.internal.engine.Work;
import org.limiar.internal.evaluate.Evaluator;
import org.limiar.internal.evaluate.Results;
import org.limiar.internal.model.Definition;
import org.limiar.internal.model.DistributionFormula;
import org.limiar.internal.model.JointDistribution;
import org.limiar.internal.model.Model;
import org.limiar.internal.model.Parameter;
import org.limiar.internal.text.Code;
import org.limiar.internal.text.Language;
import org.limiar.internal.text.Problem;
import org.limiar.internal.text.Text;
import org.limiar.internal.text.code.SensitivityCodes;

/** Runs one model, without subgroups, at both ends of each span. */
public final class RangeEnds {
  private final Population part;
  private final Trial base;
  private final Map<String, Swing> swings = new HashMap<>();
  private final List<Problem> refusals = new ArrayList<>();

  /** The spans are by the name that the user knows. */
  RangeEnds(Population part, Map<String, InputRange> spans, Work work) {
    this.part = part;
    base = Trial.base(part.model(), work);
    List<String> independent = new ArrayList<>();
    for (Map.Entry<String, InputRange> entry : spans.entrySet()) {
      // Held at its base value in a shared batch, a derived parameter would not follow its inputs.
      String held = entry.getValue().name();
      if (isDerived(held) || !fellowShares(held).isEmpty()) {
        run(List.of(entry.getKey()), spans, work);
      } else {
        independent.add(entry.getKey());
      }
    }
    if (!independent.isEmpty()) {
      run(independent, spans, work);
    }
  }

  Trial base() {
    return base;
  }

  boolean moves(String name) {
    return swings.containsKey(name);
  }

  /** A parameter with no span here stays where it is. */
  Swing swing(String name) {
    return swings.getOrDefault(name, new Swing(name, Optional.empty(), base, base, base));
  }

  /** A warning for each end that the model cannot take. */
  List<Problem> refusals() {
    return List.copyOf(refusals);
  }

  private boolean isDerived(String name) {
    Model model = part.model();
    return !model
        .definitions()
        .reachedFrom(VariedInputs.definition(model, name).formulas())
        .isEmpty();
  }

  /** The other shares of the Dirichlet row that this parameter belongs to. */
  private List<String> fellowShares(String name) {
    Optional<String> row = row(VariedInputs.definition(part.model(), name));
    return part.model().parameters().stream()
        .filter(other -> row.isPresent() && row.equals(row(other)) && !other.name().equals(name))
        .map(Parameter::name)
        .toList();
  }

  private static Optional<String> row(Definition definition) {
    DistributionFormula distribution =
        definition instanceof Parameter parameter ? parameter.distribution() : null;
    return distribution != null && distribution.joint() instanceof JointDistribution.Dirichlet row
        ? Optional.of(row.name())
        : Optional.empty();
  }

  /** Columns for a share's fellows, which make room for it in proportion. */
  private Map<String, double[]> makingRoom(InputRange span) {
    Map<String, Double> bases = new LinkedHashMap<>();
    for (String fellow : fellowShares(span.name())) {
      bases.put(fellow, VariedInputs.baseValue(part.model(), fellow).orElse(Double.NaN));
    }
    double rest = bases.values().stream().mapToDouble(Double::doubleValue).sum();
    double atLow = 1 + (span.base() - span.low()) / rest;
    double atHigh = 1 + (span.base() - span.high()) / rest;
    Map<String, double[]> columns = new LinkedHashMap<>();
    bases.forEach((name, value) -> columns.put(name, new double[] {value * atLow, value * atHigh}));
    return columns;
  }

  private void run(List<String> names, Map<String, InputRange> spans, Work work) {
    List<InputRange> moved = names.stream().map(spans::get).toList();
    double[][] columns = new double[moved.size()][2 * moved.size()];
    for (int i = 0; i < columns.length; i++) {
      Arrays.fill(columns[i], moved.get(i).base());
      columns[i][2 * i] = moved.get(i).low();
      columns[i][2 * i + 1] = moved.get(i).high();
    }
    Model model = part.model();
    Map<String, double[]> all = new LinkedHashMap<>(makingRoom(moved.get(0)));
    for (int i = 0; i < columns.length; i++) {
      all.put(moved.get(i).name(), columns[i]);
    }
    ParameterSets sets =
        new ParameterSets(all.values().toArray(double[][]::new), 2 * columns.length, 0);
    Evaluator evaluator = Evaluator.of(model, List.copyOf(all.keySet()));
    Results results = evaluator.evaluate(sets, work);
    for (int set = 0; set < sets.count(); set++) {
      if (!results.isSound(set)) {
        Problem cause = evaluator.errors(sets, set, work).get(0);
        refusals.add(
            refusal(
                SensitivityCodes.IMPOSSIBLE_END, cause, names.get(set / 2), columns[set / 2][set]));
      }
    }
    for (int i = 0; i < columns.length; i++) {
      Trial low = Trial.of(model, results, 2 * i);
      Trial high = Trial.of(model, results, 2 * i + 1);
      swings.put(names.get(i), new Swing(names.get(i), Optional.of(moved.get(i)), low, base, high));
    }
  }

  /** A warning whose last argument is why the model refused some values. */
  public static Problem refusal(Code code, Problem cause, Object... arguments) {
    Object[] all = Arrays.copyOf(arguments, arguments.length + 1);
    all[arguments.length] = new Reason(cause);
    return code.warning(cause.position(), all);
  }

  private record Reason(Problem cause) implements Text {
    @Override
    public String in(Language language) {
      return cause.sentence(language);
    }
  }
}
