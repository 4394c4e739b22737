/** What every analysis offers to the commands, the report and the workbench. */
@NullMarked
package org.limiar.internal.app.analysis;

import org.jspecify.annotations.NullMarked;
