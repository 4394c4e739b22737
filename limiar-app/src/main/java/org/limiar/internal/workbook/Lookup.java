package org.limiar.internal.workbook;

import org.limiar.internal.formula.Expr;
import org.limiar.internal.formula.Formula;

/** How formulas read one of the model's tables. */
@FunctionalInterface
interface Lookup {
  /** The value of {@code call}, a piece of {@code formula}. */
  Term at(Expr.Call call, Formula formula, Place place);
}
