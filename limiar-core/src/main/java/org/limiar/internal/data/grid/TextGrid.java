package org.limiar.internal.data.grid;

import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.limiar.internal.data.labels.LabelText;
import org.limiar.internal.text.Position;
import org.limiar.internal.text.Source;
import org.limiar.internal.text.code.DataCodes;
import org.limiar.internal.text.code.InputCodes;

/**
 * Finds the separator of CSV, TSV or aligned text, by trying which one leaves the numbers whole.
 */
public final class TextGrid {
  /** The most reliable first: a comma may be a decimal mark, or part of a title. */
  private static final String SEPARATORS = "\t;|,";

  private static final int SAMPLE_LINES = 300;
  private static final int SAMPLE_LETTERS = 400_000;
  private static final Pattern DECLARED = Pattern.compile("\"?sep=(.)\"?[;,\t]*\n");

  /** What is left of aligned numbers when their decimal commas are taken for separators. */
  private static final Pattern TORN = Pattern.compile("\\S {2}-?\\d+$| {3}-?\\d+$|^\\d+ +-?\\d+$");

  private static final Pattern MARKDOWN_RULE = Pattern.compile(":?--[-:| ]*");

  private static final int TORN_LENGTH = 200;

  private TextGrid() {}

  static Grid of(Source file, @Nullable String asked, SizeLimits limits) {
    Matcher declared = DECLARED.matcher(file.text());
    String text = declared.lookingAt() ? file.text().substring(declared.end() - 1) : file.text();
    char separator = separator(file, asked);
    List<GridLine> lines = Splitter.lines(text, separator, limits);
    limits.checkMemory();
    if (separator == '|') {
      lines.removeIf(line -> MARKDOWN_RULE.matcher(line.joined()).matches());
    }
    String name =
        switch (separator) {
          case Splitter.SPACES, Splitter.WIDE_SPACES -> "space";
          case '\t' -> "tab";
          default -> String.valueOf(separator);
        };
    return new Grid("", name, lines, List.of());
  }

  /** The separator that was asked for, or else declared in the first line, or else detected. */
  static char separator(Source file, @Nullable String asked) {
    Matcher declared = DECLARED.matcher(file.text());
    boolean declares = declared.lookingAt();
    String start = Splitter.sample(file.text(), SEPARATORS, SAMPLE_LETTERS);
    Source sample = new Source(file.name(), start);
    if (asked == null && !declares && FixedWidth.seems(sample, SEPARATORS)) {
      throw InputCodes.FIXED_WIDTH.exception(file.whole());
    }
    char separator =
        asked != null
            ? named(asked, file.whole())
            : declares ? declared.group(1).charAt(0) : detect(sample);
    return separator == Splitter.SPACES ? spacing(sample) : separator;
  }

  public static char named(String name, Position at) {
    return switch (LabelText.key(name)) {
      case "tab", "\\t" -> '\t';
      case "space", "espaco" -> Splitter.SPACES;
      case "comma", "virgula" -> ',';
      case "semicolon", "pontoevirgula" -> ';';
      default -> {
        if (name.length() != 1 || name.equals("\"") || name.equals("\n")) {
          throw DataCodes.BAD_OPTION.exception(at, "separator", name, "; , | tab space");
        }
        yield name.charAt(0);
      }
    };
  }

  private static char detect(Source sample) {
    List<GridLine> whole = Splitter.lines(sample, '\0', SAMPLE_LINES);
    if (isOneColumn(whole)) {
      return ';';
    }
    long numeric =
        whole.stream()
            .map(line -> line.text(0))
            .filter(text -> Character.isDigit(text.charAt(text.length() - 1)))
            .count();
    char best = best(sample, TextGrid::isCleanData, Math.max(1, numeric / 4));
    if (best != Splitter.SPACES || numeric > whole.size() / 2) {
      return best;
    }
    return best(sample, line -> line.filled() > 1, Math.max(1, whole.size() / 2));
  }

  /** The separator that makes most lines pass, or spaces if none makes {@code fewest} pass. */
  private static char best(Source sample, Predicate<GridLine> passes, long fewest) {
    char best = Splitter.SPACES;
    long most = fewest - 1;
    for (int i = 0; i < SEPARATORS.length(); i++) {
      char separator = SEPARATORS.charAt(i);
      long count = Splitter.lines(sample, separator, SAMPLE_LINES).stream().filter(passes).count();
      if (count > most) {
        best = separator;
        most = count;
      }
    }
    return best;
  }

  /** Whether the text is one heading over numbers, whose commas are then decimal marks. */
  private static boolean isOneColumn(List<GridLine> lines) {
    return lines.size() > 1
        && !lines.get(0).hasValues()
        && lines.get(0).text(0).chars().noneMatch(c -> SEPARATORS.indexOf(c) >= 0)
        && lines.stream().skip(1).allMatch(line -> line.hasValues() && !line.text(0).contains(" "));
  }

  private static boolean isCleanData(GridLine line) {
    if (line.length() < 2 || !line.hasValues()) {
      return false;
    }
    int stray = 0;
    for (int i = 0; i < line.width(); i++) {
      String text = line.text(i);
      if (text.length() < TORN_LENGTH && line.isWords(i) && TORN.matcher(text).find()) {
        return false;
      }
      stray += text.contains(";") || text.contains("\t") || text.contains("|") ? 1 : 0;
    }
    return stray * 2 < line.width();
  }

  /** Single spaces separate only if that gives every row of numbers the width of a header. */
  private static char spacing(Source sample) {
    List<GridLine> wide = Splitter.lines(sample, Splitter.WIDE_SPACES, SAMPLE_LINES);
    List<GridLine> narrow = Splitter.lines(sample, Splitter.SPACES, SAMPLE_LINES);
    long regular = ofUsualWidth(wide, true);
    boolean narrowIsBetter = ofUsualWidth(narrow, true) > regular || ofUsualWidth(wide, false) == 0;
    boolean wideFails =
        regular == 0
            || GridLine.usualWidth(wide) < 2
            || (ofUsualWidth(narrow, false) > 0 && narrowIsBetter);
    return wideFails ? Splitter.SPACES : Splitter.WIDE_SPACES;
  }

  /** How many of the lines with values, or of those without, have the usual width. */
  private static long ofUsualWidth(List<GridLine> lines, boolean values) {
    int width = GridLine.usualWidth(lines);
    return lines.stream().filter(l -> l.hasValues() == values && l.width() == width).count();
  }
}
