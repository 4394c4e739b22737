/** Reads the cells of xls, xlsx, ods and HTML files. */
@NullMarked
package org.limiar.internal.app.spreadsheet;

import org.jspecify.annotations.NullMarked;
