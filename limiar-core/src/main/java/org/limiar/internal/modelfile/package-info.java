/** Reads a whole model file, with the reader of its kind of structure. */
@NullMarked
package org.limiar.internal.modelfile;

import org.jspecify.annotations.NullMarked;
