/** Joins data files by place. */
@NullMarked
package org.limiar.internal.data.places;

import org.jspecify.annotations.NullMarked;
