/** Follows kinds and periods through formulas, as a type checker does, and finds their misuses. */
@NullMarked
package org.limiar.internal.quantity;

import org.jspecify.annotations.NullMarked;
