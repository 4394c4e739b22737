@NullMarked
package org.limiar.internal.app.catalog;

import org.jspecify.annotations.NullMarked;
