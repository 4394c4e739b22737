@NullMarked
package org.limiar.internal.engine.cohort;

import org.jspecify.annotations.NullMarked;
