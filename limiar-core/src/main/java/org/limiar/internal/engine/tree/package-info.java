@NullMarked
package org.limiar.internal.engine.tree;

import org.jspecify.annotations.NullMarked;
