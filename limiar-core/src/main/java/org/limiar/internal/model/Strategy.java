package org.limiar.internal.model;

import java.io.Serializable;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.limiar.internal.formula.Formula;
import org.limiar.internal.text.Position;

/** One of the options compared. The label is the name unless the file gives one. */
public sealed interface Strategy extends Serializable {
  String name();

  String label();

  Position position();

  /** Every mix after the strategies that it mixes; those that go round in a circle are left out. */
  static List<Strategy> partsFirst(List<Strategy> strategies) {
    Map<String, Strategy> ordered = new LinkedHashMap<>();
    for (int before = -1; ordered.size() > before; ) {
      before = ordered.size();
      for (Strategy strategy : strategies) {
        if (!(strategy instanceof Mix mix) || ordered.keySet().containsAll(mix.shares().keySet())) {
          ordered.putIfAbsent(strategy.name(), strategy);
        }
      }
    }
    return List.copyOf(ordered.values());
  }

  /** Runs the structure with some definitions replaced. */
  record Plain(String name, Position position, String label, Definitions set, Payments upfront)
      implements Strategy {}

  /** Shares of other strategies. */
  record Mix(String name, Position position, String label, Map<String, Formula> shares)
      implements Strategy {}
}
