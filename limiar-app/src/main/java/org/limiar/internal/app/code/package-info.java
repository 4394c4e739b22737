/** The codes of the application's problems, a class for each area. */
@NullMarked
package org.limiar.internal.app.code;

import org.jspecify.annotations.NullMarked;
