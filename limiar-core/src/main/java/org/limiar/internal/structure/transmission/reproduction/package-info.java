/** Reproduction numbers, by the next-generation matrix. */
@NullMarked
package org.limiar.internal.structure.transmission.reproduction;

import org.jspecify.annotations.NullMarked;
