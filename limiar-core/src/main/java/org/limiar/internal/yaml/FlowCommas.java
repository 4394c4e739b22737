package org.limiar.internal.yaml;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.limiar.internal.text.Position;
import org.limiar.internal.text.Problems;
import org.limiar.internal.text.code.YamlCodes;

/**
 * Inside braces and brackets YAML splits at every comma, also in {@code {qaly: 0,8}} and {@code {p:
 * max(a, b)}}. This joins the pieces again where they can have no other meaning.
 */
public final class FlowCommas {
  private static final Pattern COLON = Pattern.compile("[\"'”’]? *:");

  /** Matches {@code 1; b}, which YAML takes for a key in <code>{a: 0,1; b: 2}</code>. */
  private static final Pattern AFTER_SEMICOLON = Pattern.compile("[0-9]+%?; *[\\p{L}0-9_ ]+$");

  /** Text that is too long to be a formula is left in pieces, which bounds the copying. */
  private static final int MAX_LENGTH = 20_000;

  private FlowCommas() {}

  /** Joins the pieces with the commas and spaces that stood between them. */
  public static Yaml.Scalar join(List<Yaml.Scalar> pieces) {
    Yaml.Scalar first = pieces.get(0);
    StringBuilder text = new StringBuilder(first.text());
    for (int i = 1; i < pieces.size(); i++) {
      int spaces = Math.max(0, gap(pieces.get(i - 1), pieces.get(i)) - 1);
      text.append(',').append(" ".repeat(spaces)).append(pieces.get(i).text());
    }
    return CurlyQuotes.removed(new Yaml.Scalar(text.toString(), first.position(), first.glued()));
  }

  static List<Yaml> items(List<Yaml> pieces) {
    List<Yaml> items = new ArrayList<>();
    for (Yaml item : pieces) {
      int last = items.size() - 1;
      if (last < 0
          || !(items.get(last) instanceof Yaml.Scalar left)
          || !(item instanceof Yaml.Scalar right)) {
        items.add(item);
      } else if (isUnclosed(left.text())) {
        items.set(last, join(List.of(left, right)));
      } else {
        items.add(new Yaml.Scalar(right.text(), right.position(), isGlued(left, right)));
      }
    }
    return items;
  }

  /** A piece with no colon ends the value before it, or else starts the key after it. */
  static List<Yaml.Entry> entries(List<Yaml.Entry> pieces, Problems problems) {
    List<Yaml.Entry> entries = new ArrayList<>();
    Yaml.Scalar keyStart = null;
    for (int i = 0; i < pieces.size(); i++) {
      Yaml.Entry entry = pieces.get(i);
      Yaml.Scalar key = keyStart == null ? keyOf(entry) : join(List.of(keyStart, keyOf(entry)));
      keyStart = null;
      int last = entries.size() - 1;
      if (AFTER_SEMICOLON.matcher(key.text()).lookingAt()) {
        throw SyntaxErrors.semicolons(key.position()).exception();
      } else if (!hasNoColon(entry)) {
        entries.add(new Yaml.Entry(key.text(), key.position(), entry.value()));
      } else if (last >= 0
          && entries.get(last).value() instanceof Yaml.Scalar left
          && continues(left, key)) {
        Yaml.Entry whole = entries.get(last);
        entries.set(last, new Yaml.Entry(whole.key(), whole.position(), join(List.of(left, key))));
      } else if (i + 1 < pieces.size() && continues(key, keyOf(pieces.get(i + 1)))) {
        keyStart = key;
      } else {
        problems.add(YamlCodes.STRAY_COMMA.error(key.position(), key.text()));
      }
    }
    return entries;
  }

  private static Yaml.Scalar keyOf(Yaml.Entry entry) {
    return new Yaml.Scalar(entry.key(), entry.position());
  }

  private static boolean hasNoColon(Yaml.Entry entry) {
    if (!(entry.value() instanceof Yaml.Scalar value) || !value.text().isEmpty()) {
      return false;
    }
    Position key = entry.position();
    String line = key.source().line(key.line());
    int end = Math.min(line.length(), key.column() - 1 + entry.key().length());
    return !COLON.matcher(line).region(end, line.length()).lookingAt();
  }

  private static boolean continues(Yaml.Scalar left, Yaml.Scalar right) {
    return isUnclosed(left.text()) || (left.text().length() < MAX_LENGTH && isGlued(left, right));
  }

  private static boolean isUnclosed(String text) {
    if (text.length() >= MAX_LENGTH) {
      return false;
    }
    int depth = 0;
    for (int i = 0; i < text.length(); i++) {
      depth += text.charAt(i) == '(' ? 1 : text.charAt(i) == ')' ? -1 : 0;
    }
    return depth > 0 || CurlyQuotes.areOpen(text);
  }

  private static boolean isGlued(Yaml.Scalar left, Yaml.Scalar right) {
    return !left.text().isEmpty()
        && !right.text().isEmpty()
        && gap(left, right) == 1
        && Character.isDigit(left.text().charAt(left.text().length() - 1))
        && Character.isDigit(right.text().charAt(0));
  }

  /** How many characters stand between the two; 2 across lines. */
  private static int gap(Yaml.Scalar left, Yaml.Scalar right) {
    Position from = left.position();
    Position to = right.position();
    return from.line() == to.line()
        ? to.column() - from.column() - left.text().codePointCount(0, left.text().length())
        : 2;
  }
}
