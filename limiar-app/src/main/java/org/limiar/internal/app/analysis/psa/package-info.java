/** Shows a probabilistic sensitivity analysis. */
@NullMarked
package org.limiar.internal.app.analysis.psa;

import org.jspecify.annotations.NullMarked;
