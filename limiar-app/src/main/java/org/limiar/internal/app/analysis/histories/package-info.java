/** Shows the histories of simulated patients. */
@NullMarked
package org.limiar.internal.app.analysis.histories;

import org.jspecify.annotations.NullMarked;
