/** What the app shows of each kind of structure, and what the kinds share. */
@NullMarked
package org.limiar.internal.app.structure;

import org.jspecify.annotations.NullMarked;
