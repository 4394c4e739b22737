/** Shows a ranking of places. */
@NullMarked
package org.limiar.internal.app.analysis.places;

import org.jspecify.annotations.NullMarked;
