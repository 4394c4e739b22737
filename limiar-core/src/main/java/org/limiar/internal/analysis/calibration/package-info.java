@NullMarked
package org.limiar.internal.analysis.calibration;

import org.jspecify.annotations.NullMarked;
