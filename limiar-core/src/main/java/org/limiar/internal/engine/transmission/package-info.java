@NullMarked
package org.limiar.internal.engine.transmission;

import org.jspecify.annotations.NullMarked;
