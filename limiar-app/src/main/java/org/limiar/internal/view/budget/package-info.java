@NullMarked
package org.limiar.internal.view.budget;

import org.jspecify.annotations.NullMarked;
