@NullMarked
package org.limiar.internal.workbook;

import org.jspecify.annotations.NullMarked;
