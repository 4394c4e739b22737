@NullMarked
package org.limiar.internal.data;

import org.jspecify.annotations.NullMarked;
