/** Shows a budget impact. */
@NullMarked
package org.limiar.internal.app.analysis.budget;

import org.jspecify.annotations.NullMarked;
