/** Reads life tables. */
@NullMarked
package org.limiar.internal.data.lifetable;

import org.jspecify.annotations.NullMarked;
