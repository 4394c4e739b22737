@NullMarked
package org.limiar.internal.audit;

import org.jspecify.annotations.NullMarked;
