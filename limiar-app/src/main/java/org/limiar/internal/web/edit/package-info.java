@NullMarked
package org.limiar.internal.web.edit;

import org.jspecify.annotations.NullMarked;
