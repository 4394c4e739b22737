@NullMarked
package org.limiar.internal.view.chain;

import org.jspecify.annotations.NullMarked;
