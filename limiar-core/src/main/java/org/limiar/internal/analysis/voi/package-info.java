@NullMarked
package org.limiar.internal.analysis.voi;

import org.jspecify.annotations.NullMarked;
