@NullMarked
package org.limiar.internal.view.places;

import org.jspecify.annotations.NullMarked;
