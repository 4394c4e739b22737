/** Solves the differential equations of a transmission model. */
@NullMarked
package org.limiar.internal.structure.transmission.solver;

import org.jspecify.annotations.NullMarked;
