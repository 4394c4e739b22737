@NullMarked
package org.limiar.internal.evaluate;

import org.jspecify.annotations.NullMarked;
