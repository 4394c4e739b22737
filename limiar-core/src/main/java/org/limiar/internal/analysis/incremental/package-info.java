@NullMarked
package org.limiar.internal.analysis.incremental;

import org.jspecify.annotations.NullMarked;
