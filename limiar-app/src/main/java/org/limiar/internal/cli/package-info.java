@NullMarked
package org.limiar.internal.cli;

import org.jspecify.annotations.NullMarked;
