package org.limiar.internal.app.workbook.xlsx;

import org.limiar.internal.text.Code;
import org.limiar.internal.text.Position;
import org.limiar.internal.text.Problem;

/** The model cannot be written as formulas that agree with the engine; says why. */
public final class NotLiveException extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final Problem reason;

  public NotLiveException(Code code, Position position, Object... arguments) {
    super(code.id(), null, false, false);
    reason = code.warning(position, arguments);
  }

  public Problem reason() {
    return reason;
  }
}
