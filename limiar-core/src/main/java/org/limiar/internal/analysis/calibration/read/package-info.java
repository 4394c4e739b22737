/** Reads what a calibration fits, and the data that it fits to. */
@NullMarked
package org.limiar.internal.analysis.calibration.read;

import org.jspecify.annotations.NullMarked;
