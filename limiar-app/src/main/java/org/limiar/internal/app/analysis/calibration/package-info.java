/** Shows a calibration. */
@NullMarked
package org.limiar.internal.app.analysis.calibration;

import org.jspecify.annotations.NullMarked;
