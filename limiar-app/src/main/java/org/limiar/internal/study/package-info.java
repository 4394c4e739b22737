@NullMarked
package org.limiar.internal.study;

import org.jspecify.annotations.NullMarked;
