@NullMarked
package org.limiar.internal.catalog;

import org.jspecify.annotations.NullMarked;
