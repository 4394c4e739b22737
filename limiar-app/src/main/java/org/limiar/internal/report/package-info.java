@NullMarked
package org.limiar.internal.report;

import org.jspecify.annotations.NullMarked;
