package org.limiar.internal.app.workbook.formulas;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.limiar.internal.app.code.WorkbookCodes;
import org.limiar.internal.app.workbook.xlsx.CellFormula;
import org.limiar.internal.app.workbook.xlsx.NotLiveException;
import org.limiar.internal.compile.Inputs;
import org.limiar.internal.formula.Expr;
import org.limiar.internal.formula.Formula;
import org.limiar.internal.model.DistributionFormula;
import org.limiar.internal.model.Parameter;
import org.limiar.internal.text.Message;
import org.limiar.internal.text.Position;
import org.limiar.internal.text.Text;

/** The mean of a distribution, for a parameter that has no value of its own. */
final class DistributionMeans {
  /** By family and the arguments that the mean needs. */
  private static final List<Map.Entry<String, String>> FORMULAS =
      List.of(
          Map.entry("beta", "alpha / (alpha + beta)"),
          Map.entry("gamma", "shape / rate"),
          Map.entry("gamma", "shape * scale"),
          Map.entry("lognormal", "exp(meanlog + sdlog^2 / 2)"),
          Map.entry("uniform", "(min + max) / 2"),
          Map.entry("triangular", "(min + mode + max) / 3"),
          Map.entry("pert", "(min + 4 * mode + max) / 6"),
          Map.entry("normal", "(low95 + high95) / 2"),
          Map.entry("binomial", "n * p"));

  private DistributionMeans() {}

  /** Arguments that the mean needs get named cells of their own. */
  static CellFormula of(Parameter parameter, String name, NameScope scope) {
    DistributionFormula distribution = Objects.requireNonNull(parameter.distribution());
    List<String> arguments = distribution.arguments();
    if (arguments.contains("mean") && !arguments.contains("min") && !arguments.contains("max")) {
      return scope.translate(distribution.values().get(arguments.indexOf("mean")));
    }
    for (Map.Entry<String, String> known : FORMULAS) {
      Formula mean = Formula.parse(known.getValue(), Position.NOWHERE);
      Set<String> used = mean.names();
      used.remove("exp");
      if (known.getKey().equals(distribution.family()) && used.equals(Set.copyOf(arguments))) {
        Map<String, CellFormula> cells = new HashMap<>();
        for (int i = 0; i < arguments.size(); i++) {
          String argument = arguments.get(i);
          Text label = Message.of("workbook.argument", argument, parameter.label());
          cells.put(argument, scope.argument(name, argument, label, distribution.values().get(i)));
        }
        return scope.with(cells).translate(mean);
      }
    }
    // With no closed form, the mean itself is the input, unless it must follow other inputs.
    Formula written = distribution.written();
    if (!distribution.values().stream().allMatch(value -> value.names().isEmpty())) {
      throw new NotLiveException(
          WorkbookCodes.NO_SUCH_FUNCTION, written.position(), written.text());
    }

    Expr own = new Expr.Name(parameter.name(), Expr.Span.NONE);
    return CellFormula.of(Inputs.value(scope.definitions(), written.with(own)));
  }
}
