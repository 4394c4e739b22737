@NullMarked
package org.limiar.internal.app.cli;

import org.jspecify.annotations.NullMarked;
