/** Reads price indexes, and restates costs with them. */
@NullMarked
package org.limiar.internal.data.prices;

import org.jspecify.annotations.NullMarked;
