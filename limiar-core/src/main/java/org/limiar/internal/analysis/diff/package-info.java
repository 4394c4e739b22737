@NullMarked
package org.limiar.internal.analysis.diff;

import org.jspecify.annotations.NullMarked;
