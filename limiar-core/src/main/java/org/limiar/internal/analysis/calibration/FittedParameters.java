package org.limiar.internal.analysis.calibration;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.limiar.internal.analysis.sensitivity.InputRange;
import org.limiar.internal.analysis.sensitivity.VariedInputs;
import org.limiar.internal.compile.Inputs;
import org.limiar.internal.formula.Expr;
import org.limiar.internal.formula.Formula;
import org.limiar.internal.model.Model;
import org.limiar.internal.model.Parameter;
import org.limiar.internal.read.DefinitionReader;
import org.limiar.internal.read.Field;
import org.limiar.internal.read.NamedOptions;
import org.limiar.internal.text.Message;
import org.limiar.internal.text.Position;
import org.limiar.internal.text.code.CalibrationCodes;
import org.limiar.internal.yaml.Yaml;

/** Gathers what is to be fitted: the parameters under {@code fit}, then the targets' own. */
final class FittedParameters {
  private static final double LEAST_DISPERSION = 0.1;
  private static final double MOST_DISPERSION = 10_000;

  private final Model model;
  private final List<FittedParameter> all = new ArrayList<>();

  FittedParameters(Model model, Field fit) {
    this.model = model;
    for (Field entry : NamedOptions.of(fit)) {
      Field name = NamedOptions.piece(entry, entry.key(), entry.position());
      if (name.indexIn(VariedInputs.names(model), Message.of("model.parameter")) >= 0) {
        entry.problems().check(() -> parameter(entry));
      }
    }
  }

  List<FittedParameter> all() {
    return List.copyOf(all);
  }

  boolean has(String name) {
    return all.stream().anyMatch(unknown -> unknown.name().equals(name));
  }

  /** A target's number or formula, or {@code [low, high]} to fit it; 1 if absent. */
  Formula term(Field target, String key) {
    Field field = target.get(key);
    boolean isDispersion = key.equals("dispersion");
    if (!field.isList() && (field.isPresent() || !isDispersion)) {
      return field.isPresent() ? field.formula() : Formula.of(1, target.position());
    }
    String name = target.key() + "." + key;
    FittedParameter.Role role =
        isDispersion ? FittedParameter.Role.DISPERSION : FittedParameter.Role.TARGET;
    if (field.isPresent()) {
      written(field, name).ifPresent(bounds -> add(name, field.position(), bounds, role));
    } else {
      add(name, target.position(), new Inputs.Interval(LEAST_DISPERSION, MOST_DISPERSION), role);
    }
    return new Formula(new Expr.Name(name, Expr.Span.NONE), name, field.position());
  }

  private void parameter(Field entry) {
    String name = entry.key();
    Optional<Inputs.Interval> bounds;
    if (entry.value() instanceof Yaml.Scalar && entry.text().isEmpty()) {
      bounds =
          Optional.ofNullable(Inputs.of(model).parameters().get(name)).flatMap(Inputs.Input::range);
      if (bounds.isEmpty()) {
        entry.reject(CalibrationCodes.NO_BOUNDS, name);
      }
    } else {
      bounds = written(entry, name);
    }
    bounds.ifPresent(own -> add(name, entry.position(), own, FittedParameter.Role.MODEL));
  }

  private Optional<Inputs.Interval> written(Field field, String name) {
    return DefinitionReader.range(field)
        .map(
            range -> {
              if (range instanceof Parameter.Limits limits) {
                return new Inputs.Interval(value(limits.low()), value(limits.high()));
              }
              InputRange span =
                  InputRange.given(model, name, range)
                      .orElseThrow(
                          () -> CalibrationCodes.NO_BOUNDS.exception(field.valueAt(), name));
              return new Inputs.Interval(span.low(), span.high());
            });
  }

  private double value(Formula formula) {
    return Inputs.value(model.definitions(), formula);
  }

  private void add(String name, Position at, Inputs.Interval bounds, FittedParameter.Role role) {
    if (!(bounds.low() < bounds.high())) {
      throw CalibrationCodes.EMPTY_BOUNDS.exception(at, name, bounds.low(), bounds.high());
    }
    if (all.size() == Calibration.MOST_UNKNOWNS) {
      throw CalibrationCodes.TOO_MANY_UNKNOWNS.exception(at, Calibration.MOST_UNKNOWNS);
    }
    all.add(new FittedParameter(name, at, bounds.low(), bounds.high(), role));
  }
}
