@NullMarked
package org.limiar.internal.app.web.edit;

import org.jspecify.annotations.NullMarked;
