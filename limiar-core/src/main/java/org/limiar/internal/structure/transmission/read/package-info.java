/** Reads a transmission model. */
@NullMarked
package org.limiar.internal.structure.transmission.read;

import org.jspecify.annotations.NullMarked;
