package org.limiar.internal.model;

import java.io.Serializable;
import java.util.Map;
import org.limiar.internal.formula.Formula;
import org.limiar.internal.text.Position;

/** One of the options compared. The label is the name unless the file gives one. */
public sealed interface Strategy extends Serializable {
  String name();

  String label();

  Position position();

  /** Runs the structure with some definitions replaced. */
  record Plain(String name, Position position, String label, Definitions set, Payments upfront)
      implements Strategy {}

  /** Shares of other strategies. */
  record Mix(String name, Position position, String label, Map<String, Formula> shares)
      implements Strategy {}
}
