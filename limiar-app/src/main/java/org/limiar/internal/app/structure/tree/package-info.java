/** Shows a decision tree, and writes it as a sheet. */
@NullMarked
package org.limiar.internal.app.structure.tree;

import org.jspecify.annotations.NullMarked;
