@NullMarked
package org.limiar.internal.view.sensitivity;

import org.jspecify.annotations.NullMarked;
