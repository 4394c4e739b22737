/** Shows the indirect effects of vaccination. */
@NullMarked
package org.limiar.internal.app.analysis.herd;

import org.jspecify.annotations.NullMarked;
