/** Scenarios and subgroups, side by side. */
@NullMarked
package org.limiar.internal.analysis.scenarios;

import org.jspecify.annotations.NullMarked;
