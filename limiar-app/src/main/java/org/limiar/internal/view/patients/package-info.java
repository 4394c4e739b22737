@NullMarked
package org.limiar.internal.view.patients;

import org.jspecify.annotations.NullMarked;
