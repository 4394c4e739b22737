/** Workbooks in memory, and their xlsx files. */
@NullMarked
package org.limiar.internal.app.workbook.xlsx;

import org.jspecify.annotations.NullMarked;
