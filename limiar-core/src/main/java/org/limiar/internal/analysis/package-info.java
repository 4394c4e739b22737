/** What every analysis is made of. Each analysis has a package of its own below this one. */
@NullMarked
package org.limiar.internal.analysis;

import org.jspecify.annotations.NullMarked;
