/** Shows a transmission model. */
@NullMarked
package org.limiar.internal.app.structure.transmission;

import org.jspecify.annotations.NullMarked;
