@NullMarked
package org.limiar.internal.view.audit;

import org.jspecify.annotations.NullMarked;
