@NullMarked
package org.limiar.internal.engine.patient;

import org.jspecify.annotations.NullMarked;
