/** Shows the base case. */
@NullMarked
package org.limiar.internal.app.analysis.run;

import org.jspecify.annotations.NullMarked;
