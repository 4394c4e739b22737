/** Shows how a data file was read. */
@NullMarked
package org.limiar.internal.app.analysis.table;

import org.jspecify.annotations.NullMarked;
