@NullMarked
package org.limiar.internal.analysis.places;

import org.jspecify.annotations.NullMarked;
