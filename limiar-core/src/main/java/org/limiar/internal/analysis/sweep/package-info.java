/** Results over a grid of parameter values. */
@NullMarked
package org.limiar.internal.analysis.sweep;

import org.jspecify.annotations.NullMarked;
