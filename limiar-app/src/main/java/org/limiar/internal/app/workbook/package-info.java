@NullMarked
package org.limiar.internal.app.workbook;

import org.jspecify.annotations.NullMarked;
