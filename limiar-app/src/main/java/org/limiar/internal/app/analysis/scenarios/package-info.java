/** Shows scenarios and subgroups. */
@NullMarked
package org.limiar.internal.app.analysis.scenarios;

import org.jspecify.annotations.NullMarked;
