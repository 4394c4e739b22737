package org.limiar.internal.analysis;

import org.limiar.internal.engine.Work;

/** An analysis whose options have been read, so that it is ready to run. */
@FunctionalInterface
public interface Plan<R> {
  R run(Work work);
}
