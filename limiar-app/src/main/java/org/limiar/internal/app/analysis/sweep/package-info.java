/** Shows a sweep or a two-way map. */
@NullMarked
package org.limiar.internal.app.analysis.sweep;

import org.jspecify.annotations.NullMarked;
