@NullMarked
package org.limiar.internal.view;

import org.jspecify.annotations.NullMarked;
