/** Shows a one-way sensitivity analysis. */
@NullMarked
package org.limiar.internal.app.analysis.tornado;

import org.jspecify.annotations.NullMarked;
