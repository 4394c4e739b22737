/** Decision trees. */
@NullMarked
package org.limiar.internal.structure.tree;

import org.jspecify.annotations.NullMarked;
