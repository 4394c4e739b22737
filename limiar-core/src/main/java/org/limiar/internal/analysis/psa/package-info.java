@NullMarked
package org.limiar.internal.analysis.psa;

import org.jspecify.annotations.NullMarked;
