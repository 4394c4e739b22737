package org.limiar.internal.data.grid;

import java.util.List;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import org.limiar.internal.text.Source;

/**
 * Recognises records whose fields touch one another, as in SIGTAP's tables and IBGE's microdata.
 * Only the publisher's layout tells where their columns start.
 */
final class FixedWidth {
  private static final int SAMPLE_LINES = 100;
  private static final int SHORTEST_LINE = 12;

  /** More digits than any count or code has. */
  private static final Pattern JOINED_NUMBERS = Pattern.compile("(?<![\\d.,])\\d{16}");

  private static final Pattern JOINED_CODE = Pattern.compile("\\d\\d\\p{L}{2}|\\p{L}\\d{4}");

  private FixedWidth() {}

  static boolean seems(Source sample, String separators) {
    List<String> lines =
        sample.text().lines().filter(line -> !line.isBlank()).limit(SAMPLE_LINES).toList();
    IntPredicate inAll = c -> lines.stream().allMatch(line -> line.indexOf(c) >= 0);
    boolean brief = lines.stream().anyMatch(line -> line.length() < SHORTEST_LINE);
    if (lines.size() < 2 || brief || separators.chars().anyMatch(inAll)) {
      return false;
    }
    if (allHave(JOINED_NUMBERS, lines)) {
      return true;
    }
    boolean sameLength = lines.stream().allMatch(line -> line.length() == lines.get(0).length());
    boolean records =
        allHave(JOINED_CODE, lines)
            || (sameLength && lines.stream().allMatch(line -> line.matches("\\d{5}.*")));
    return records
        && !splitsEvenly(sample, Splitter.WIDE_SPACES)
        && !splitsEvenly(sample, Splitter.SPACES);
  }

  private static boolean allHave(Pattern pattern, List<String> lines) {
    return lines.stream().allMatch(line -> pattern.matcher(line).find());
  }

  private static boolean splitsEvenly(Source sample, char spaces) {
    List<GridLine> rows = Splitter.lines(sample, spaces, SAMPLE_LINES);
    return rows.stream().anyMatch(GridLine::hasValues)
        && rows.stream().allMatch(row -> row.width() == rows.get(0).width());
  }
}
