/** Shows a threshold analysis. */
@NullMarked
package org.limiar.internal.app.analysis.threshold;

import org.jspecify.annotations.NullMarked;
