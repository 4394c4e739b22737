@NullMarked
package org.limiar.internal.view.run;

import org.jspecify.annotations.NullMarked;
