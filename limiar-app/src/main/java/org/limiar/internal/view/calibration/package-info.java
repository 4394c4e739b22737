@NullMarked
package org.limiar.internal.view.calibration;

import org.jspecify.annotations.NullMarked;
