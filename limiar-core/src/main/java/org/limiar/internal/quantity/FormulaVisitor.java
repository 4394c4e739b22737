package org.limiar.internal.quantity;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import org.limiar.internal.formula.Formula;
import org.limiar.internal.model.Payments;

/** Meets each formula of a structure, and gives the formula to stand in its place. */
@FunctionalInterface
public interface FormulaVisitor {
  Formula visit(Formula formula, Expected expected);

  default Payments visit(Payments payments, Expected expected) {
    Map<String, Formula> amounts = new LinkedHashMap<>();
    for (Map.Entry<String, Formula> paid : payments.amounts().entrySet()) {
      amounts.put(paid.getKey(), visit(paid.getValue(), expected));
    }
    return new Payments(Collections.unmodifiableMap(amounts));
  }
}
