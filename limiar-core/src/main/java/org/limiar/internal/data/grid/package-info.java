/** Splits a file into cells. */
@NullMarked
package org.limiar.internal.data.grid;

import org.jspecify.annotations.NullMarked;
