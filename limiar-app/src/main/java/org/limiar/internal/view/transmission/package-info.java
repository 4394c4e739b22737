@NullMarked
package org.limiar.internal.view.transmission;

import org.jspecify.annotations.NullMarked;
