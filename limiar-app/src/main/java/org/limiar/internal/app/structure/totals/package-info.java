/** Shows a closed-form model, and writes it as formulas. */
@NullMarked
package org.limiar.internal.app.structure.totals;

import org.jspecify.annotations.NullMarked;
