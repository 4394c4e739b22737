package org.limiar.internal.data.grid;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.limiar.internal.text.WrittenNumber;

/** A line of text or a row of a sheet, split into cells, before anything is known of the table. */
public final class GridLine {
  private static final String MARK = "\\((?:\\d{1,2}|[a-z]|\\*+|[¹²³⁰⁴-⁹]+)\\)|⁽[¹²³⁰⁴-⁹]+⁾";

  /** A bare superscript must follow three digits, since 10³ is a power. */
  private static final Pattern FOOTNOTE_MARK =
      Pattern.compile(
          "^\\((?:\\d|\\*+)\\) ?(?=\\d)|(?<=\\d)(?: ?(?:"
              + MARK
              + "))+$|(?<=\\d) ?\\*+$|(?<=\\d{3}) ?[¹²³⁰⁴-⁹]+$");

  private static final int LONGEST_NUMBER = 60;

  private final int number;
  private final String[] texts;
  private final double[] withPoint;
  private final double[] withComma;
  private int width;
  private int filled;
  private int values;
  private boolean footnoted;

  /** A line of trimmed cells, whose numbers are as people write them. */
  GridLine(int number, String[] texts) {
    this(number, texts, new double[0]);
  }

  /** A workbook's row: {@code stored} has the cells that it holds as numbers, NaN for the rest. */
  public GridLine(int number, String[] texts, double[] stored) {
    this.number = number;
    this.texts = texts;
    withPoint = new double[texts.length];
    withComma = new double[texts.length];
    for (int i = 0; i < texts.length; i++) {
      withPoint[i] = i < stored.length ? stored[i] : Double.NaN;
      withComma[i] = withPoint[i];
      if (!texts[i].isEmpty()) {
        if (Double.isNaN(withPoint[i])) {
          read(i);
        }
        width = i + 1;
        filled++;
        values += isValue(i) ? 1 : 0;
      }
    }
  }

  public int number() {
    return number;
  }

  /** How many cells the file gives, empty ones included. */
  public int length() {
    return texts.length;
  }

  /** How many cells there are up to the last that is not empty. */
  public int width() {
    return width;
  }

  /** The indices up to the {@link #width}. */
  public IntStream cells() {
    return IntStream.range(0, width);
  }

  public int filled() {
    return filled;
  }

  public boolean hasValues() {
    return values > 0;
  }

  /** Whether some number carries a mark such as {@code (1)} or {@code *}. */
  public boolean isFootnoted() {
    return footnoted;
  }

  public boolean hasMark(int cell) {
    String text = text(cell);
    return !text.isEmpty()
        && (text.charAt(0) == '(' || !Character.isDigit(text.charAt(text.length() - 1)))
        && FOOTNOTE_MARK.matcher(text).find();
  }

  public String text(int cell) {
    return cell >= 0 && cell < texts.length ? texts[cell] : "";
  }

  public double withPoint(int cell) {
    return cell < texts.length ? withPoint[cell] : Double.NaN;
  }

  public double withComma(int cell) {
    return cell < texts.length ? withComma[cell] : Double.NaN;
  }

  public boolean isNumber(int cell) {
    return !Double.isNaN(withPoint(cell)) || !Double.isNaN(withComma(cell));
  }

  /** Whether the cell holds only digits, as a year, an age or a code does. */
  public boolean isWhole(int cell) {
    double value = withPoint(cell);
    return value == withComma(cell) && value == Math.rint(value) && !Symbols.isZero(text(cell));
  }

  /** A number, or a symbol in place of one. */
  public boolean isValue(int cell) {
    return isNumber(cell) || Symbols.isGap(text(cell));
  }

  public boolean isWords(int cell) {
    return !isNumber(cell) && !Symbols.isMissing(text(cell));
  }

  public boolean repeats(GridLine other) {
    return Arrays.equals(texts, 0, width, other.texts, 0, other.width);
  }

  /** The same line from cell {@code first} on; a negative one adds empty cells in front. */
  public GridLine from(int first) {
    String[] moved = new String[Math.max(0, texts.length - first)];
    double[] stored = new double[moved.length];
    for (int i = 0; i < moved.length; i++) {
      int cell = i + first;
      moved[i] = text(cell);
      stored[i] = cell >= 0 && withPoint[cell] == withComma[cell] ? withPoint[cell] : Double.NaN;
    }
    return new GridLine(number, moved, stored);
  }

  public String joined() {
    return Arrays.stream(texts).filter(text -> !text.isEmpty()).collect(Collectors.joining(" | "));
  }

  private void read(int cell) {
    String text = texts[cell];
    if (Symbols.isZero(text)) {
      withPoint[cell] = 0;
      withComma[cell] = 0;
    } else if (text.length() <= LONGEST_NUMBER && !readPlain(cell) && mayBeNumber(text)) {
      boolean hasMark = hasMark(cell);
      Optional<WrittenNumber> written =
          WrittenNumber.of(hasMark ? FOOTNOTE_MARK.matcher(text).replaceAll("") : text);
      if (written.isPresent() && Double.isFinite(written.get().value())) {
        withPoint[cell] = written.get().withPoint();
        withComma[cell] = written.get().withComma();
        footnoted |= hasMark;
      }
    }
  }

  private static boolean mayBeNumber(String text) {
    return !Character.isLetter(text.charAt(0)) || text.contains("$");
  }

  /** A fast path, for digits with at most one mark that cannot be a thousands separator. */
  private boolean readPlain(int cell) {
    String text = texts[cell];
    int first = text.charAt(0) == '-' ? 1 : 0;
    int mark = -1;
    for (int i = first; i < text.length(); i++) {
      char c = text.charAt(i);
      if ((c == '.' || c == ',') && mark < 0 && i > first && i < text.length() - 1) {
        mark = i;
      } else if (c < '0' || c > '9') {
        return false;
      }
    }
    if (mark >= 0 && text.length() - mark == 4 && mark - first <= 3 && text.charAt(first) != '0') {
      return false;
    }
    double value = Double.parseDouble(text.replace(',', '.'));
    withPoint[cell] = mark < 0 || text.charAt(mark) == '.' ? value : Double.NaN;
    withComma[cell] = mark < 0 || text.charAt(mark) == ',' ? value : Double.NaN;
    return true;
  }

  /** The width that most cells of the lines with values share. */
  public static int usualWidth(List<GridLine> lines) {
    Map<Integer, Integer> cells = new TreeMap<>(Comparator.reverseOrder());
    lines.stream()
        .filter(GridLine::hasValues)
        .forEach(line -> cells.merge(line.width(), line.width(), Integer::sum));
    return cells.entrySet().stream()
        .max(Map.Entry.comparingByValue())
        .map(Map.Entry::getKey)
        .orElse(0);
  }
}
