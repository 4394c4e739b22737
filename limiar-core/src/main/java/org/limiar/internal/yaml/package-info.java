@NullMarked
package org.limiar.internal.yaml;

import org.jspecify.annotations.NullMarked;
