/** What happens to the first few simulated patients. */
@NullMarked
package org.limiar.internal.analysis.histories;

import org.jspecify.annotations.NullMarked;
