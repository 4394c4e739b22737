package org.limiar.internal.app.workbook.formulas;

import org.limiar.internal.app.workbook.xlsx.CellFormula;
import org.limiar.internal.formula.Expr;
import org.limiar.internal.formula.Formula;

/** How formulas read one of the model's tables. */
@FunctionalInterface
interface TableLookup {
  /** The value of {@code call}, a piece of {@code formula}. */
  CellFormula at(Expr.Call call, Formula formula, NameScope scope);
}
