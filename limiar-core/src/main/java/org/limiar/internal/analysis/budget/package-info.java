@NullMarked
package org.limiar.internal.analysis.budget;

import org.jspecify.annotations.NullMarked;
