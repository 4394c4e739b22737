package org.limiar.internal.app.render;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.regex.Pattern;
import org.limiar.internal.text.Language;
import org.limiar.internal.text.Text;

/** Makes text safe to show and breaks it into lines, for any way of measuring it. */
public final class Lines {
  /** A currency stays with its amount. */
  private static final Pattern BREAK = Pattern.compile("(?<!\\$) +");

  /** Controls, which could drive a terminal or spoil an SVG, and overrides of direction. */
  private static final Pattern UNSAFE =
      Pattern.compile("[\\p{Cc}\\x{202A}-\\x{202E}\\x{2066}-\\x{2069}\\x{FFFE}\\x{FFFF}&&[^\\n]]");

  private Lines() {}

  /** With a space for each control character but the line end. */
  public static String safe(String text) {
    return UNSAFE.matcher(text).replaceAll(" ");
  }

  public static String oneLine(Text text, Language language) {
    return safe(text.in(language)).replace('\n', ' ');
  }

  /** At least one line. A word wider than {@code width} has a line to itself. */
  public static List<String> wrap(String text, double width, ToDoubleFunction<String> measure) {
    List<String> lines = new ArrayList<>();
    for (String paragraph : safe(text).strip().split("\n", -1)) {
      String line = "";
      for (String word : BREAK.split(paragraph, -1)) {
        String longer = line.isEmpty() ? word : line + " " + word;
        if (line.isEmpty() || measure.applyAsDouble(longer) <= width) {
          line = longer;
        } else {
          lines.add(line);
          line = word;
        }
      }
      lines.add(line);
    }
    return lines;
  }

  /** The terminal columns that the text takes. */
  static int columns(String text) {
    int columns = 0;
    for (int at = 0; at < text.length(); at = text.offsetByCodePoints(at, 1)) {
      int point = text.codePointAt(at);
      boolean wide = point >= 0x1F300 || (point >= 0x2E80 && point <= 0xD7A3);
      columns += Character.getType(point) == Character.NON_SPACING_MARK ? 0 : wide ? 2 : 1;
    }
    return columns;
  }
}
