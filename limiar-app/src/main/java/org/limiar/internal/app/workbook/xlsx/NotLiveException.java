package org.limiar.internal.app.workbook.xlsx;

import org.limiar.internal.text.Position;
import org.limiar.internal.text.Problem;

/** The model cannot be written as formulas that agree with the engine; says why. */
public final class NotLiveException extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final Problem reason;

  public NotLiveException(String code, Position position, Object... arguments) {
    super(code, null, false, false);
    reason = Problem.warning(code, position, arguments);
  }

  public Problem reason() {
    return reason;
  }
}
