/** The kinds of model, listed once. */
@NullMarked
package org.limiar.internal.structure;

import org.jspecify.annotations.NullMarked;
