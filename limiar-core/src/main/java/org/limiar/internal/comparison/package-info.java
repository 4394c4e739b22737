/** Strategies compared with one another: increments, the frontier and the verdict. */
@NullMarked
package org.limiar.internal.comparison;

import org.jspecify.annotations.NullMarked;
