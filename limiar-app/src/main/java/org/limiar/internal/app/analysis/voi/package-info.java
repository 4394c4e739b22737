/** Shows the value of information. */
@NullMarked
package org.limiar.internal.app.analysis.voi;

import org.jspecify.annotations.NullMarked;
