/** The audit's rules for transmission models. */
@NullMarked
package org.limiar.internal.structure.transmission.audit;

import org.jspecify.annotations.NullMarked;
