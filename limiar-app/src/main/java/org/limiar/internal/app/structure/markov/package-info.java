/** Shows a Markov model, and writes it as sheets. */
@NullMarked
package org.limiar.internal.app.structure.markov;

import org.jspecify.annotations.NullMarked;
