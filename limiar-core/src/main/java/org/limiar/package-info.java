/**
 * Limiar as a library: start from {@link org.limiar.Evaluation}. This package keeps working in
 * later releases; those under {@code org.limiar.internal} may change at any time.
 */
@NullMarked
package org.limiar;

import org.jspecify.annotations.NullMarked;
