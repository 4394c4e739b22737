/** The keys of the model file, each declared once. */
@NullMarked
package org.limiar.internal.format;

import org.jspecify.annotations.NullMarked;
