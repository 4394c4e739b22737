/** Turns a model's formulas into nodes of a graph, and traces faults back to the formulas. */
@NullMarked
package org.limiar.internal.compile;

import org.jspecify.annotations.NullMarked;
