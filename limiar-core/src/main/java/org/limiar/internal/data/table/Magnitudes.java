package org.limiar.internal.data.table;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.limiar.internal.read.Field;
import org.limiar.internal.text.Position;
import org.limiar.internal.text.Problem;
import org.limiar.internal.text.Problems;
import org.limiar.internal.text.Spelling;
import org.limiar.internal.text.code.DataCodes;
import org.limiar.internal.text.code.InputCodes;

/** Warns of columns whose numbers, as read, may be a thousand times too small or too large. */
public final class Magnitudes {
  private static final Pattern GROUPED = Pattern.compile("\\D*[1-9]\\d{0,2}[.,]\\d{3}(\\D.*)?");
  private static final Pattern COUNT =
      Pattern.compile(
          "\\b(casos|cases|obitos|mortes|deaths|pop|populacao|population|habitantes|residentes"
              + "|residents|pessoas|people|doses|internacoes|admissions|notificacoes|nascidos|births)\\b");
  private static final Pattern MEASURE =
      Pattern.compile(
          "%|\\b(por|per|taxa|rate|razao|ratio|media|mean|indice|index|incidenc\\w+|prevalenc\\w+)\\b");
  private static final Pattern RATE =
      Pattern.compile(
          "(\\b(por|per) |/ ?(?=\\D|10))(mil\\b|milhao|million|thousand|(cem|dez) mil|1[0., ]{3,})");
  private static final String MULTIPLE =
      "mil|milhar(?:es)?|thousands?|[mb]ilh(?:ao|oes)|[mb]illions?";
  private static final String POWER = "1(?:[., ]?000){1,3}(?![.,]?\\d)";

  /** Not after a number: "20 mil habitantes" is a class of towns. */
  private static final Pattern IN_HEADING =
      Pattern.compile(
          "(?<!\\d )\\b("
              + MULTIPLE
              + ")\\b|(?:\\bx ?|× ?|\\bem |\\bin |\\((?:r\\$ ?)?)("
              + POWER
              + ")(?! (?:a|to|ou|or|e) )");

  private static final Pattern IN_TITLE =
      Pattern.compile("\\((?:em |in |x ?|r\\$ ?)?(?:(" + MULTIPLE + ")\\b|(" + POWER + "))");

  private Magnitudes() {}

  /** A warning for a table in which no number proves which mark is the decimal one. */
  static Optional<Problem> thousands(DataTable table) {
    List<DataColumn> columns = table.valueColumns();
    return columns.stream()
        .flatMap(column -> thousands(table, column, false).stream())
        .findFirst()
        .filter(found -> columns.stream().allMatch(column -> mayBeWhole(table, column)));
  }

  /**
   * Reports warnings about the columns that a model's entry uses.
   *
   * @param counts whether they are likely to be counts, unless their headings say otherwise
   */
  public static void check(Field entry, DataTable table, List<DataColumn> columns, boolean counts) {
    Problems problems = entry.problems();
    boolean warned = table.warnings().stream().anyMatch(w -> w.is(DataCodes.DOUBTFUL_DECIMALS));
    if (!entry.has("decimal") && !warned) {
      columns.stream()
          .flatMap(column -> thousands(table, column, counts && !entry.has("per")).stream())
          .findFirst()
          .ifPresent(problems::add);
    }
    if (!entry.has("per")) {
      Stream<Problem> inHeadings = columns.stream().flatMap(c -> scale(entry, heading(c)).stream());
      Stream<Problem> inTitles =
          SkippedLine.titles(table.skipped()).flatMap(t -> multiple(entry, t, IN_TITLE).stream());
      Stream.concat(inHeadings, inTitles).findFirst().ifPresent(problems::add);
    }
  }

  private static Optional<Problem> thousands(DataTable table, DataColumn column, boolean counts) {
    // A workbook stores its numbers without marks.
    boolean stored = !table.detected().sheet().isEmpty() && table.detected().separator().isEmpty();
    if (stored || !mayBeWhole(table, column)) {
      return Optional.empty();
    }
    String heading = words(heading(column));
    boolean isCount =
        (counts || COUNT.matcher(heading).find())
            && Stream.of(MEASURE, RATE, IN_HEADING).noneMatch(word -> word.matcher(heading).find());
    DataRow row =
        numbers(table, column).filter(r -> hasDecimals(r, column)).findFirst().orElse(null);
    if (row == null || (!isCount && numbers(table, column).allMatch(r -> hasDecimals(r, column)))) {
      return Optional.empty();
    }
    String text = row.text(column);
    String digits = text.replaceAll("[.,]", "");
    String taken = text.contains(".") ? "point" : "comma";
    String other = text.contains(".") ? "comma" : "point";
    Position at = table.position(row);
    return Optional.of(
        InputCodes.MAY_BE_THOUSANDS.warning(at, text, column.label(), digits, other, taken));
  }

  private static boolean mayBeWhole(DataTable table, DataColumn column) {
    return numbers(table, column)
        .allMatch(row -> row.cell(column).number() % 1 == 0 || hasDecimals(row, column));
  }

  /** Whether the cell was read with three decimals that could be a group of thousands. */
  private static boolean hasDecimals(DataRow row, DataColumn column) {
    double size = Math.abs(row.cell(column).number());
    return size >= 1 && size < 1000 && GROUPED.matcher(row.text(column)).matches();
  }

  private static Stream<DataRow> numbers(DataTable table, DataColumn column) {
    return table.allRows().stream().filter(row -> row.cell(column).isNumber());
  }

  private static Optional<Problem> scale(Field entry, String heading) {
    return RATE.matcher(words(heading)).find()
        ? Optional.of(DataCodes.SEEMS_SCALED.warning(entry.position(), entry.key(), heading))
        : multiple(entry, heading, IN_HEADING);
  }

  private static Optional<Problem> multiple(Field entry, String text, Pattern unit) {
    Matcher found = unit.matcher(words(text));
    if (!found.find()) {
      return Optional.empty();
    }
    String word = found.group(1);
    int zeros =
        word == null
            ? found.group(2).replaceAll("[^0]", "").length()
            : word.startsWith("b") ? 9 : word.matches("mil(hao|hoes|lions?)") ? 6 : 3;
    String fraction = "0." + "0".repeat(zeros - 1) + "1";
    String factor = "1" + "0".repeat(zeros);
    return Optional.of(
        InputCodes.SCALED_HEADING.warning(entry.position(), entry.key(), text, fraction, factor));
  }

  private static String heading(DataColumn column) {
    return String.join(" ", column.parts());
  }

  private static String words(String text) {
    return Spelling.fold(text).replace('_', ' ');
  }
}
