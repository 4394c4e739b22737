/** What the deterministic sensitivity analyses show alike. */
@NullMarked
package org.limiar.internal.app.analysis.sensitivity;

import org.jspecify.annotations.NullMarked;
