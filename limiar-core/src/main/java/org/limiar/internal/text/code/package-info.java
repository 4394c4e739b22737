/** The codes of the core's problems, a class for each area. */
@NullMarked
package org.limiar.internal.text.code;

import org.jspecify.annotations.NullMarked;
