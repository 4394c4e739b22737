package org.limiar.internal.analysis.tornado;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.limiar.internal.analysis.sensitivity.InputRange;
import org.limiar.internal.analysis.sensitivity.OneAtATime;
import org.limiar.internal.analysis.sensitivity.VariedInputs;
import org.limiar.internal.comparison.Comparison;
import org.limiar.internal.compile.Inputs;
import org.limiar.internal.engine.Work;
import org.limiar.internal.evaluate.Evaluator;
import org.limiar.internal.model.Definitions;
import org.limiar.internal.model.Model;
import org.limiar.internal.model.Parameter;
import org.limiar.internal.model.Population;
import org.limiar.internal.model.Subgroup;
import org.limiar.internal.text.Position;
import org.limiar.internal.text.Problem;
import org.limiar.internal.text.code.SensitivityCodes;

/**
 * One-way analysis: each parameter in turn at both ends of its range, the others at their base
 * values. Each subgroup moves around its own base value, and everybody's result is pooled from
 * those.
 *
 * @param panels everybody's, then each subgroup's
 * @param fixed the parameters that have no range or distribution, and so were not moved
 */
public record OneWay(List<Panel> panels, List<String> fixed, List<Problem> warnings) {
  /** Past this many, further subgroups' refused ends are marked but not explained. */
  private static final int MOST_REFUSALS = 20;

  /** One population's swings, in the order in which the parameters were named. */
  public record Panel(Population population, Comparison base, List<Swing> swings) {
    /** Widest first. */
    public List<Swing> ranked(TornadoMeasure measure) {
      return swings.stream()
          .sorted(Comparator.comparingDouble(swing -> -measure.width(swing)))
          .toList();
    }
  }

  /**
   * The runs of one subgroup, or of a model that has none.
   *
   * @param refusals a warning for each end that the model cannot take
   */
  private record Part(Comparison base, Map<String, Swing> swings, List<Problem> refusals) {
    boolean moves(String name) {
      return swings.containsKey(name);
    }

    /** A parameter with no range here stays where it is. */
    Swing swing(String name) {
      return swings.getOrDefault(name, new Swing(name, Optional.empty(), base, base, base));
    }
  }

  /** These parameters, with {@code ranges} in place of their own. */
  public static OneWay of(
      Model model, List<String> names, Map<String, Parameter.Range> ranges, Work work) {
    List<Population> parts = model.parts();
    List<Part> ends =
        work.map(
            parts.size(),
            p -> {
              Population part = parts.get(p);
              return part.attempt(() -> run(part.model(), names, ranges, work));
            });
    List<String> varied =
        names.stream().filter(name -> ends.stream().anyMatch(own -> own.moves(name))).toList();
    Comparison base =
        Comparison.pooled(parts, p -> ends.get(p).base()).at(Comparison.threshold(model));
    List<Panel> panels = new ArrayList<>();
    panels.add(
        new Panel(
            Population.everybody(model),
            base,
            varied.stream().map(name -> pooled(name, parts, ends, base)).toList()));
    for (int p = 0; p < parts.size() && Population.hasListedParts(model); p++) {
      Part own = ends.get(p);
      List<Swing> swings = varied.stream().filter(own::moves).map(own::swing).toList();
      panels.add(new Panel(parts.get(p), own.base(), swings));
    }
    return new OneWay(
        List.copyOf(panels),
        names.stream().filter(name -> !varied.contains(name)).toList(),
        warnings(panels.get(0), parts, ends));
  }

  /** The model's parameters, and the formulas that a subgroup turns into parameters. */
  public static List<String> parameters(Model model) {
    Set<String> names = new HashSet<>();
    model.parameters().forEach(parameter -> names.add(parameter.name()));
    for (Subgroup subgroup : model.study().subgroups()) {
      subgroup.set().ofKind(Parameter.class).forEach(p -> names.add(Definitions.written(p.name())));
    }
    return VariedInputs.names(model).stream().filter(names::contains).toList();
  }

  /** Everybody's swings. */
  public Panel pooled() {
    return panels.get(0);
  }

  private static Part run(
      Model model, List<String> names, Map<String, Parameter.Range> ranges, Work work) {
    Inputs inputs = Inputs.of(model);
    Map<String, InputRange> inputRanges = new LinkedHashMap<>();
    for (String name : names) {
      Parameter.Range given = ranges.get(name);
      (given == null
              ? InputRange.inherited(model, inputs, name)
              : InputRange.given(model, name, given))
          .ifPresent(range -> inputRanges.put(name, range));
    }
    Comparison base = Evaluator.compare(model, work).at(Comparison.first(inputs.thresholds()));
    List<OneAtATime.Change> ends =
        inputRanges.values().stream()
            .flatMap(
                range ->
                    Stream.of(
                        range.changeTo(range.low(), model), range.changeTo(range.high(), model)))
            .toList();
    Map<OneAtATime.Change, OneAtATime.Result> results = OneAtATime.run(model, base, ends, work);
    List<Problem> refusals = new ArrayList<>();
    results.forEach(
        (end, result) -> {
          if (!result.comparison().isSound()) {
            refusals.add(
                VariedInputs.refusal(
                    SensitivityCodes.IMPOSSIBLE_END,
                    result.errors().get().get(0),
                    Definitions.written(end.name()),
                    end.value()));
          }
        });
    Iterator<Comparison> next =
        ends.stream().map(end -> Objects.requireNonNull(results.get(end)).comparison()).iterator();
    Map<String, Swing> swings = new HashMap<>();
    inputRanges.forEach(
        (name, range) ->
            swings.put(name, new Swing(name, Optional.of(range), next.next(), base, next.next())));
    return new Part(base, swings, refusals);
  }

  private static Swing pooled(
      String name, List<Population> parts, List<Part> ends, Comparison base) {
    List<Swing> swings = ends.stream().map(own -> own.swing(name)).toList();
    boolean alike = swings.stream().map(Swing::range).distinct().count() == 1;
    return new Swing(
        name,
        alike ? swings.get(0).range() : Optional.empty(),
        Comparison.pooled(parts, p -> swings.get(p).low()).at(base.threshold()),
        base,
        Comparison.pooled(parts, p -> swings.get(p).high()).at(base.threshold()));
  }

  private static List<Problem> warnings(Panel pooled, List<Population> parts, List<Part> ends) {
    Model model = pooled.population().model();
    List<Problem> warnings = new ArrayList<>();
    Set<Problem> told = new HashSet<>();
    for (int p = 0; p < parts.size() && told.size() < MOST_REFUSALS; p++) {
      warnings.addAll(
          parts.get(p).placed(ends.get(p).refusals().stream().filter(told::add).toList()));
    }
    for (Swing swing : pooled.swings()) {
      String name = swing.name();
      Position position = VariedInputs.definition(model, name).position();
      List<String> held =
          IntStream.range(0, parts.size())
              .filter(p -> !ends.get(p).moves(name))
              .mapToObj(p -> parts.get(p).name())
              .toList();
      if (!held.isEmpty()) {
        warnings.add(
            SensitivityCodes.FIXED_IN_SUBGROUP.warning(position, name, held.size(), held.get(0)));
      }
      if (ends.stream().allMatch(own -> own.swing(name).changesNothing())) {
        warnings.add(VariedInputs.changesNothing(model, name));
      }
      ends.stream()
          .flatMap(own -> own.swing(name).range().stream())
          .filter(range -> range.base() < range.low() || range.base() > range.high())
          .findFirst()
          .map(
              s ->
                  SensitivityCodes.OUTSIDE_RANGE.warning(
                      position, name, s.base(), s.low(), s.high()))
          .ifPresent(warnings::add);
      warnings.addAll(VariedInputs.doubtsWithinSubgroup(model, name));
    }
    return List.copyOf(warnings);
  }
}
