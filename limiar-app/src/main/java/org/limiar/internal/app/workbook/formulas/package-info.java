/** Writes a model's inputs and formulas as spreadsheet formulas. */
@NullMarked
package org.limiar.internal.app.workbook.formulas;

import org.jspecify.annotations.NullMarked;
