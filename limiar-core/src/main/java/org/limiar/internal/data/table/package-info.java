/** Finds a table's header, rows and totals among cells. */
@NullMarked
package org.limiar.internal.data.table;

import org.jspecify.annotations.NullMarked;
