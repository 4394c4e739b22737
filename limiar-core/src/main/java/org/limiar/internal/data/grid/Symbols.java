package org.limiar.internal.data.grid;

import java.util.Locale;
import java.util.Set;

/** What statistical tables write in place of a number. */
public final class Symbols {
  /** Not available, does not apply (SIDRA's {@code ..}), and the words of R, pandas and Excel. */
  private static final Set<String> MISSING =
      Set.of(
          "...", "…", "..", ".", "na", "n/a", "nan", "null", "n/d", "n.d.", "#n/a", "#n/d",
          "#div/0!", "#ref!", "#value!", "#valor!", "#num!", "#núm!", "#name?", "#nome?", "#null!");

  private static final int LONGEST = 7;

  private Symbols() {}

  public static boolean isZero(String text) {
    return text.length() == 1 && "-–—−".contains(text);
  }

  /** Whether the text stands for a missing value and could not be a heading. */
  static boolean isGap(String text) {
    return text.length() <= LONGEST && MISSING.contains(text.toLowerCase(Locale.ROOT));
  }

  /** SIDRA writes {@code X} for a value that it withholds. */
  public static boolean isMissing(String text) {
    return text.isEmpty() || text.equalsIgnoreCase("x") || isGap(text);
  }
}
