/** One-way sensitivity analysis. */
@NullMarked
package org.limiar.internal.analysis.tornado;

import org.jspecify.annotations.NullMarked;
