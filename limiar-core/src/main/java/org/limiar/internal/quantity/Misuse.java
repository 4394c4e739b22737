package org.limiar.internal.quantity;

import java.util.List;
import org.limiar.internal.text.Problem;

/**
 * A finding with the edits that mend it. The last edit is the one to show.
 *
 * @param about the input that is misused
 */
record Misuse(Problem problem, String about, List<FormulaEdit> edits) {
  FormulaEdit shown() {
    return edits.get(edits.size() - 1);
  }
}
