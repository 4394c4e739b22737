package org.limiar.internal.finding;

import java.util.List;
import java.util.stream.Stream;
import org.limiar.internal.model.Definitions;
import org.limiar.internal.text.Message;
import org.limiar.internal.text.Text;

/** The user's names as messages show them. */
public final class QuotedNames {
  private static final int MOST_LISTED = 8;

  private QuotedNames() {}

  /** A state or a strategy. */
  public static Text quoted(String name) {
    return Text.of('"' + name + '"');
  }

  /** Something that formulas refer to. */
  public static Text code(String name) {
    return Text.of('`' + Definitions.written(name) + '`');
  }

  /** The first few, and how many more there are. */
  public static List<Text> some(List<Text> names) {
    if (names.size() <= MOST_LISTED + 1) {
      return names;
    }
    Text more = Message.of("audit.more", names.size() - MOST_LISTED);
    return Stream.concat(names.stream().limit(MOST_LISTED), Stream.of(more)).toList();
  }
}
