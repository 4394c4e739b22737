@NullMarked
package org.limiar.internal.read;

import org.jspecify.annotations.NullMarked;
