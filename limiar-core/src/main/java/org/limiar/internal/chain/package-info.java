@NullMarked
package org.limiar.internal.chain;

import org.jspecify.annotations.NullMarked;
