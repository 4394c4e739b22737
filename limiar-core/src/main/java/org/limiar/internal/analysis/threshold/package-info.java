/** The values of a parameter at which the decision changes. */
@NullMarked
package org.limiar.internal.analysis.threshold;

import org.jspecify.annotations.NullMarked;
