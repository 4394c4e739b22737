package org.limiar.internal.read;

import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.limiar.internal.distribution.Parameterisation;
import org.limiar.internal.formula.Expr;
import org.limiar.internal.formula.Formula;
import org.limiar.internal.model.DistributionFormula;
import org.limiar.internal.text.Problem;
import org.limiar.internal.text.Problems;
import org.limiar.internal.text.code.FormulaCodes;

/** Reads {@code beta(alpha=2, beta=98)}. */
public final class DistributionReader {
  private DistributionReader() {}

  /** Empty if absent or wrong. */
  public static Optional<DistributionFormula> read(Field field) {
    Problems problems = field.problems();
    int errors = problems.errors();
    Formula written = field.parsed();
    if (!field.isPresent() || problems.errors() > errors) {
      return Optional.empty();
    }
    String family = written.expr() instanceof Expr.Call call ? call.name() : written.text();
    Collection<String> families = Parameterisation.families();
    if (!(written.expr() instanceof Expr.Call call) || !families.contains(family)) {
      Problem unknown =
          FormulaCodes.NOT_A_DISTRIBUTION.error(
              field.valueAt(), family, String.join(", ", families));
      problems.add(unknown.suggesting(family, families));
      return Optional.empty();
    }
    String signatures = String.join("; ", Parameterisation.signatures(family));
    Map<String, Formula> byName = new HashMap<>();
    for (Expr argument : call.arguments()) {
      if (!(argument instanceof Expr.Named named)) {
        field.reject(FormulaCodes.UNNAMED_ARGUMENTS, family, signatures);
        return Optional.empty();
      }
      byName.put(named.name(), field.reading().use(written.with(named.value()), false));
    }
    Optional<Parameterisation> form = Parameterisation.of(family, byName.keySet());
    if (form.isEmpty() || byName.size() < call.arguments().size()) {
      field.reject(FormulaCodes.WRONG_ARGUMENTS, family, signatures);
      return Optional.empty();
    }
    List<String> names = form.get().arguments();
    List<Formula> values = names.stream().map(n -> Objects.requireNonNull(byName.get(n))).toList();
    return Optional.of(new DistributionFormula(family, names, values, written, null));
  }
}
