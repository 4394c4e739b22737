@NullMarked
package org.limiar.internal.engine.totals;

import org.jspecify.annotations.NullMarked;
