/** Saves files without losing any of the user's. */
@NullMarked
package org.limiar.internal.app.files;

import org.jspecify.annotations.NullMarked;
