/** Reads labels as ages, dates and places. */
@NullMarked
package org.limiar.internal.data.labels;

import org.jspecify.annotations.NullMarked;
