/** Lays out and draws diagrams. */
@NullMarked
package org.limiar.internal.app.render.diagram;

import org.jspecify.annotations.NullMarked;
