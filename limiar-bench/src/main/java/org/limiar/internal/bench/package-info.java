@NullMarked
package org.limiar.internal.bench;

import org.jspecify.annotations.NullMarked;
