package org.limiar.internal.read;

import java.util.ArrayList;
import java.util.List;
import org.limiar.internal.text.Problem;
import org.limiar.internal.yaml.FlowCommas;
import org.limiar.internal.yaml.Yaml;

/** Settles whether a comma between digits in brackets parts two items or marks decimals. */
final class ListCommas {
  private ListCommas() {}

  static List<Yaml> items(Field field, List<Yaml> cut, int length) {
    List<Yaml> joined = new ArrayList<>();
    Yaml.Scalar doubtful = null;
    int plainlyDecimal = 0;
    for (Yaml item : cut) {
      int last = joined.size() - 1;
      if (item instanceof Yaml.Scalar right
          && right.glued()
          && joined.get(last) instanceof Yaml.Scalar left) {
        Yaml.Scalar both = FlowCommas.join(left, right.text(), right.position());
        joined.set(last, both);
        doubtful = doubtful == null ? both : doubtful;
        plainlyDecimal +=
            right.text().matches("0[0-9].*") || both.text().matches(".*\\.[0-9]{3},[0-9]{2}")
                ? 1
                : 0;
      } else {
        joined.add(item);
      }
    }
    if (doubtful == null) {
      return cut;
    }
    boolean neverSpaced = joined.size() == 1;
    // [40,500] is two numbers where two are wanted, but may be one where any count will do.
    boolean grouped = length == 0 && doubtful.text().matches("[1-9][0-9]?,[0-9]{3}");
    if (neverSpaced && plainlyDecimal == 0 && !grouped) {
      return cut;
    }
    if (joined.size() == length || plainlyDecimal == cut.size() - joined.size()) {
      return joined;
    }
    String text = doubtful.text();
    field
        .reading()
        .problems()
        .add(Problem.error("Y120", doubtful.position(), text, text.replace(",", ", ")));
    return List.of();
  }
}
