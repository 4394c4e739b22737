/** Shows the differences between two models. */
@NullMarked
package org.limiar.internal.app.analysis.diff;

import org.jspecify.annotations.NullMarked;
