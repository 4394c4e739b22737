/** Transmission models: compartments, and the flows between them. */
@NullMarked
package org.limiar.internal.structure.transmission;

import org.jspecify.annotations.NullMarked;
