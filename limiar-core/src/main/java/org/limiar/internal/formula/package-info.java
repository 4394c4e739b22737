/** The syntax of formulas. Nothing here knows what a name means. */
@NullMarked
package org.limiar.internal.formula;

import org.jspecify.annotations.NullMarked;
