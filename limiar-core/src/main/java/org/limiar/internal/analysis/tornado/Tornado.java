package org.limiar.internal.analysis.tornado;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.limiar.internal.analysis.Analysis;
import org.limiar.internal.analysis.Plan;
import org.limiar.internal.analysis.Subject;
import org.limiar.internal.analysis.sensitivity.ByPopulation;
import org.limiar.internal.analysis.sensitivity.ComparisonOptions;
import org.limiar.internal.analysis.sensitivity.VariedInputs;
import org.limiar.internal.analysis.sweep.Measures;
import org.limiar.internal.comparison.Comparison;
import org.limiar.internal.comparison.StrategyPair;
import org.limiar.internal.format.Option;
import org.limiar.internal.format.Part;
import org.limiar.internal.format.Type;
import org.limiar.internal.model.Model;
import org.limiar.internal.model.Parameter;
import org.limiar.internal.model.Population;
import org.limiar.internal.model.Strategy;
import org.limiar.internal.model.Valuation;
import org.limiar.internal.read.DefinitionReader;
import org.limiar.internal.read.Field;
import org.limiar.internal.text.Message;
import org.limiar.internal.text.Position;
import org.limiar.internal.text.code.SensitivityCodes;

/**
 * One population's one-way analysis, measured by one result: {@code limiar tornado}.
 *
 * @param asked the result that was asked for
 * @param drawn the same, unless that is an ICER and the base case has none
 * @param swings widest first
 * @param fixed the parameters that were not moved; listed for everybody only
 */
public record Tornado(
    Population population,
    Comparison base,
    TornadoMeasure asked,
    TornadoMeasure drawn,
    List<Swing> swings,
    List<String> fixed) {
  private static final List<Option> OPTIONS =
      List.of(
          Option.list("parameter", "NAME", Type.input()),
          Option.value("range", "RANGE", Type.range()),
          Option.value("show", "RESULT", Part.OUTCOME),
          ComparisonOptions.STRATEGY,
          ComparisonOptions.AGAINST,
          ComparisonOptions.THRESHOLD);

  public static final Analysis<ByPopulation<Tornado>> ANALYSIS =
      Analysis.of("tornado", OPTIONS, Tornado::plan);

  /** The width of a swing in the result that was asked for; NaN if that cannot be drawn. */
  public double width(Swing swing) {
    return drawn.equals(asked) ? asked.width(swing) : Double.NaN;
  }

  /** The strategy to choose in the base case; empty if there is no decision at a threshold. */
  public OptionalInt best() {
    return base.bestAtThreshold().isPresent() ? base.recommended() : OptionalInt.empty();
  }

  private static Plan<ByPopulation<Tornado>> plan(Subject subject, Field options) {
    ComparisonOptions compared =
        ComparisonOptions.read(subject.model(), options, OPTIONS).distinct(options);
    Model model = compared.model();
    List<String> named =
        options.get("parameter").list().stream()
            .flatMap(item -> VariedInputs.read(model, item).stream())
            .distinct()
            .toList();
    List<String> names = named.isEmpty() ? OneWay.parameters(model) : named;
    Optional<Parameter.Range> range = DefinitionReader.range(options.get("range"));
    if (range.orElse(null) instanceof Parameter.Limits && names.size() > 1) {
      options.get("range").reject(SensitivityCodes.SHARED_LIMITS);
    }
    String show = show(model, compared, options.get("show"));
    return work -> {
      OneWay analysis = OneWay.of(model, names, range, work);
      if (!named.isEmpty() && !analysis.fixed().isEmpty()) {
        Position at = options.get("parameter").valueAt();
        throw SensitivityCodes.NO_RANGE.exception(at, analysis.fixed().get(0), "range: [0, 1]");
      }
      if (analysis.pooled().swings().isEmpty()) {
        throw SensitivityCodes.NO_RANGES.exception(model.origin().source().whole());
      }
      TornadoMeasure asked =
          new TornadoMeasure(model, pair(compared, analysis.pooled().base()), show);

      List<Tornado> tornadoes = new ArrayList<>();
      for (OneWay.Panel panel : analysis.panels()) {

        TornadoMeasure drawn = asked.drawable(panel.base());
        List<String> fixed = tornadoes.isEmpty() ? analysis.fixed() : List.of();
        List<Swing> swings = panel.ranked(drawn);
        tornadoes.add(new Tornado(panel.population(), panel.base(), asked, drawn, swings, fixed));
      }
      return ByPopulation.of(subject, tornadoes, analysis.warnings(), work);
    };
  }

  private static String show(Model model, ComparisonOptions compared, Field field) {
    Valuation valuation = model.valuation();
    List<String> choices = new ArrayList<>();
    if (valuation.hasNetBenefit()) {
      choices.add(Measures.NET_BENEFIT);
    }
    if (valuation.needsThreshold() && model.strategies().size() > 1) {
      choices.add(Measures.ICER);
    }
    choices.addAll(model.outcomeNames());
    int chosen = field.indexIn(choices, Message.of("sensitivity.result"));
    if (chosen < 0) {
      return TornadoMeasure.usual(model, !compared.lacksThreshold());
    }
    if (choices.get(chosen).equals(Measures.NET_BENEFIT) && compared.lacksThreshold()) {
      field.reject(SensitivityCodes.NO_THRESHOLD);
    }
    return choices.get(chosen);
  }

  /** Unless told, the comparator's strongest rival in the base case. */
  private static StrategyPair pair(ComparisonOptions compared, Comparison base) {
    List<Strategy> all = compared.model().strategies();
    if (all.size() == 1) {
      return new StrategyPair(0, StrategyPair.NOTHING);
    }
    double threshold = base.threshold().orElse(0);
    boolean asked = !compared.strategies().isEmpty();
    // A mix with the comparator only dilutes its other part, so it is shown only if asked for.
    return compared.pairs().stream()
        .filter(pair -> asked || all.get(pair.strategy()) instanceof Strategy.Plain)
        .max(Comparator.comparingDouble(pair -> base.increment(pair).netBenefit(threshold)))
        .orElse(compared.pairs().get(0));
  }
}
