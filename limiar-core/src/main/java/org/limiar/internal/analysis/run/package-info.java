/** The base case. */
@NullMarked
package org.limiar.internal.analysis.run;

import org.jspecify.annotations.NullMarked;
