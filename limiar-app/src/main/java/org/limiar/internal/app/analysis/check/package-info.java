/** Shows the audit. */
@NullMarked
package org.limiar.internal.app.analysis.check;

import org.jspecify.annotations.NullMarked;
