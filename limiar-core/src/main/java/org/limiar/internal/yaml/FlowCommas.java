package org.limiar.internal.yaml;

import java.util.ArrayList;
import java.util.List;
import org.limiar.internal.text.Position;
import org.limiar.internal.text.Problem;
import org.limiar.internal.text.Problems;

/**
 * Inside braces and brackets YAML cuts at every comma, also in {@code {qaly: 0,8}} and {@code {p:
 * max(a, b)}}. This puts together again what can have no other meaning.
 */
public final class FlowCommas {
  private FlowCommas() {}

  /** The text of both, with the comma and the spaces that stood between them. */
  public static Yaml.Scalar join(Yaml.Scalar left, String right, Position rightAt) {
    String gap = " ".repeat(Math.max(0, gap(left, rightAt) - 1));
    return new Yaml.Scalar(left.text() + "," + gap + right, left.position(), left.glued());
  }

  static List<Yaml> items(List<Yaml> cut) {
    List<Yaml> items = new ArrayList<>();
    for (Yaml item : cut) {
      int last = items.size() - 1;
      if (last < 0
          || !(items.get(last) instanceof Yaml.Scalar left)
          || !(item instanceof Yaml.Scalar right)) {
        items.add(item);
      } else if (isOpen(left.text())) {
        items.set(last, join(left, right.text(), right.position()));
      } else {
        boolean glued = isGlued(left, right.text(), right.position());
        items.add(new Yaml.Scalar(right.text(), right.position(), glued));
      }
    }
    return items;
  }

  static List<Yaml.Entry> entries(List<Yaml.Entry> cut, Problems problems) {
    List<Yaml.Entry> entries = new ArrayList<>();
    for (Yaml.Entry entry : cut) {
      int last = entries.size() - 1;
      if (!hasNoColon(entry)) {
        entries.add(entry);
      } else if (last >= 0
          && entries.get(last).value() instanceof Yaml.Scalar left
          && (isOpen(left.text()) || isGlued(left, entry.key(), entry.position()))) {
        Yaml.Entry whole = entries.get(last);
        Yaml.Scalar joined = join(left, entry.key(), entry.position());
        entries.set(last, new Yaml.Entry(whole.key(), whole.position(), joined));
      } else {
        problems.add(Problem.error("Y110", entry.position(), entry.key()));
      }
    }
    return entries;
  }

  /** The parser puts an absent value at the comma or brace, and an empty one past the colon. */
  private static boolean hasNoColon(Yaml.Entry entry) {
    if (!(entry.value() instanceof Yaml.Scalar value) || !value.text().isEmpty()) {
      return false;
    }
    Position key = entry.position();
    String line = key.source().line(key.line());
    int end = Math.min(line.length(), key.column() - 1 + entry.key().length());
    return !line.substring(end).matches("[\"']? *:.*");
  }

  private static boolean isOpen(String text) {
    int depth = 0;
    // Text that is too long to be a formula is left in pieces, which keeps the joining linear.
    for (int i = 0; i < text.length() && text.length() < 20_000; i++) {
      depth += text.charAt(i) == '(' ? 1 : text.charAt(i) == ')' ? -1 : 0;
    }
    return depth > 0;
  }

  private static boolean isGlued(Yaml.Scalar left, String right, Position rightAt) {
    return !left.text().isEmpty()
        && !right.isEmpty()
        && gap(left, rightAt) == 1
        && Character.isDigit(left.text().charAt(left.text().length() - 1))
        && Character.isDigit(right.charAt(0));
  }

  /** How many characters stand between the two; 2 across lines. */
  private static int gap(Yaml.Scalar left, Position rightAt) {
    Position leftAt = left.position();
    return leftAt.line() == rightAt.line()
        ? rightAt.column() - leftAt.column() - left.text().codePointCount(0, left.text().length())
        : 2;
  }
}
