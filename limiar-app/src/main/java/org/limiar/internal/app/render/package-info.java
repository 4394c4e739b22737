/** Turns what {@code present} describes into terminal text, JSON, CSV and HTML, and saves it. */
@NullMarked
package org.limiar.internal.app.render;

import org.jspecify.annotations.NullMarked;
