/** Closed-form models. */
@NullMarked
package org.limiar.internal.structure.totals;

import org.jspecify.annotations.NullMarked;
