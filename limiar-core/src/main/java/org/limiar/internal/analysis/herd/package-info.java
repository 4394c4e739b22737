@NullMarked
package org.limiar.internal.analysis.herd;

import org.jspecify.annotations.NullMarked;
