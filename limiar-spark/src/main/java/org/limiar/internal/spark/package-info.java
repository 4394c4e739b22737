@NullMarked
package org.limiar.internal.spark;

import org.jspecify.annotations.NullMarked;
