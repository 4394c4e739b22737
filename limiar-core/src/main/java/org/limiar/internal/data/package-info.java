/** The data files that a model names. */
@NullMarked
package org.limiar.internal.data;

import org.jspecify.annotations.NullMarked;
