/**
 * Arithmetic over lanes. An engine describes its work as a {@link
 * org.limiar.internal.kernel.Graph}; a {@link org.limiar.internal.kernel.Program} orders the part
 * that is needed; a {@link org.limiar.internal.kernel.Machine} runs it for many lanes at once.
 *
 * <p>A fault is a NaN, which every operation passes on, except the branch that {@code SELECT} does
 * not take.
 */
@NullMarked
package org.limiar.internal.kernel;

import org.jspecify.annotations.NullMarked;
