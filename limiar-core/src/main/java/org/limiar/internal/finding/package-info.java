/** What an audit rule is given and what it finds. The rules are with their kinds, or in audit. */
@NullMarked
package org.limiar.internal.finding;

import org.jspecify.annotations.NullMarked;
