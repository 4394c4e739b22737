package org.limiar.internal.app.workbook.xlsx;

import java.text.Normalizer;
import java.util.HashSet;
import java.util.Locale;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.regex.Pattern;

/** Names for cells and sheets that no spreadsheet misreads, and that differ in more than case. */
public final class Naming {
  private static final int LONGEST_NAME = 60;
  private static final int LONGEST_SHEET_NAME = 31;

  /** Columns, cells in A1 and R1C1 (in Portuguese, L1C1) style, truth values and numbers. */
  private static final Pattern MISREAD =
      Pattern.compile(
          "[a-z]{1,3}\\d*|([rlc]|[rl]c)\\d.*|true|false|verdadeiro|falso|\\d.*|_xl.*|",
          Pattern.CASE_INSENSITIVE);

  /** Excel gives these a meaning of its own. */
  private final Set<String> cells =
      new HashSet<>(
          Set.of(
              "print_area",
              "print_titles",
              "_filterdatabase",
              "consolidate_area",
              "sheet_title",
              "auto_open",
              "auto_close",
              "auto_activate",
              "auto_deactivate"));

  /** Excel keeps these for itself. */
  private final Set<String> sheets = new HashSet<>(Set.of("history", "histórico"));

  public String ofCell(String wanted) {
    String plain =
        Normalizer.normalize(wanted, Normalizer.Form.NFKD)
            .replaceAll("\\p{M}", "")
            .replaceAll("[^A-Za-z0-9_]+", "_")
            .replaceAll("_+$", "");
    if (plain.isEmpty()) {
      plain = "x";
    }
    // Spreadsheets read _x1000_ as one letter in the name, but not in formulas.
    String safe =
        cut(MISREAD.matcher(plain).matches() ? "_" + plain : plain, LONGEST_NAME)
            .replaceAll("_x(?=\\p{XDigit}{4}(_|$))", "_x_");
    return unused(cells, safe, n -> safe + "_" + n);
  }

  public String ofSheet(String wanted) {
    String plain = wanted.replaceAll("[\\p{C}\\s\\[\\]:*?/\\\\'\"!<>]+", " ").strip();
    // Some programs would read _x0041_ as a letter in the name, but not in formulas.
    String safe = plain.isEmpty() ? "_" : plain.replaceAll("_(?=x\\p{XDigit}{4}_)", " ").strip();
    IntFunction<String> numbered =
        n -> cut(safe, LONGEST_SHEET_NAME - (" " + n).length()) + " " + n;
    return unused(sheets, cut(safe, LONGEST_SHEET_NAME), numbered);
  }

  private static String unused(Set<String> taken, String first, IntFunction<String> numbered) {
    String name = first;
    for (int n = 2; !taken.add(folded(name)); n++) {
      name = numbered.apply(n);
    }
    return name;
  }

  /** The dotted capital I is the one letter whose lower case is two characters. */
  private static String folded(String name) {
    return name.replace('İ', 'I').toUpperCase(Locale.ROOT).toLowerCase(Locale.ROOT);
  }

  static String cut(String text, int longest) {
    if (text.length() <= longest) {
      return text;
    }
    boolean splitsPair = Character.isHighSurrogate(text.charAt(longest - 1));
    return text.substring(0, splitsPair ? longest - 1 : longest).strip();
  }
}
