/** Source text, numbers as people write them, and messages in both languages. */
@NullMarked
package org.limiar.internal.text;

import org.jspecify.annotations.NullMarked;
