@NullMarked
package org.limiar.internal.app.report;

import org.jspecify.annotations.NullMarked;
