/** Makes a model's look-up tables from data files. */
@NullMarked
package org.limiar.internal.data.lookup;

import org.jspecify.annotations.NullMarked;
