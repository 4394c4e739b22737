package org.limiar.internal.workbook;

import org.limiar.internal.text.Position;
import org.limiar.internal.text.Problem;

/** The model cannot be written as formulas that agree with the engine; says why. */
final class NotLive extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final Problem reason;

  NotLive(String code, Position position, Object... arguments) {
    super(code, null, false, false);
    reason = Problem.warning(code, position, arguments);
  }

  Problem reason() {
    return reason;
  }
}
