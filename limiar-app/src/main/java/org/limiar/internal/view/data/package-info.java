@NullMarked
package org.limiar.internal.view.data;

import org.jspecify.annotations.NullMarked;
