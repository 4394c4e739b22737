@NullMarked
package org.limiar.internal.analysis.sensitivity;

import org.jspecify.annotations.NullMarked;
