@NullMarked
package org.limiar.internal.engine;

import org.jspecify.annotations.NullMarked;
