/** Shows a comparison of strategies and its verdict. */
@NullMarked
package org.limiar.internal.app.comparison;

import org.jspecify.annotations.NullMarked;
