@NullMarked
package org.limiar.internal.view.psa;

import org.jspecify.annotations.NullMarked;
