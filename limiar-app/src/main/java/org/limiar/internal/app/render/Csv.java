package org.limiar.internal.app.render;

import com.fasterxml.jackson.core.io.NumberOutput;
import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.limiar.internal.app.present.Dataset;
import org.limiar.internal.app.present.Table;
import org.limiar.internal.text.Figure;
import org.limiar.internal.text.Language;
import org.limiar.internal.text.Text;

/** CSV at full precision, in which no text can run as a spreadsheet formula. */
public final class Csv {
  /** Where a formula could start, also for a spreadsheet that splits at the wrong separator. */
  private static final Pattern FORMULA_START =
      Pattern.compile("(?s)(?:^(?=\\s*[-=+@].)|(?<=[;\\t])(?=[-=+@].))");

  private static final double LARGEST_WHOLE = 1e15;

  private Csv() {}

  /** For programs: commas, decimal points and English, whatever the user's language. */
  public static void write(Dataset dataset, Writer out) throws IOException {
    CsvWriter csv = writer(out, ',');
    csv.writeRecord(fields(dataset.columns(), Language.EN));
    dataset.rows().accept(cells -> csv.writeRecord(fields(Arrays.asList(cells), Language.EN)));
    csv.flush();
  }

  /**
   * For a spreadsheet in this language. Excel needs the byte-order mark to read accents, and in
   * Portuguese it would take the point of 1.234 for a thousands mark.
   */
  public static String of(Table table, Language language) {
    List<List<String>> lines = new ArrayList<>(List.of(fields(table.columns(), language)));
    table.rows().forEach(row -> lines.add(fields(row.cells(), language)));
    return '\uFEFF' + text(lines, separator(language));
  }

  public static char separator(Language language) {
    return language.decimalMark() == ',' ? ';' : ',';
  }

  public static String text(List<List<String>> lines, char separator) {
    StringWriter out = new StringWriter();
    try (CsvWriter csv = writer(out, separator)) {
      lines.forEach(csv::writeRecord);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return out.toString();
  }

  private static CsvWriter writer(Writer out, char separator) {
    return CsvWriter.builder().fieldSeparator(separator).lineDelimiter(LineDelimiter.LF).build(out);
  }

  public static List<String> fields(List<? extends @Nullable Object> cells, Language language) {
    String[] fields = new String[cells.size()];
    for (int i = 0; i < fields.length; i++) {
      fields[i] = field(cells.get(i), language);
    }
    return Arrays.asList(fields);
  }

  private static String field(@Nullable Object cell, Language language) {
    if (cell == null) {
      return "";
    }
    if (cell instanceof Integer || cell instanceof Long) {
      return cell.toString();
    }
    if (cell instanceof Number number) {
      return number(number.doubleValue(), language);
    }
    if (cell instanceof Figure figure) {
      return number(figure.value(), language);
    }
    if (cell instanceof OptionalDouble optional) {
      return number(optional.orElse(Double.NaN), language);
    }
    if (cell instanceof Optional<?> optional) {
      return field(optional.orElse(null), language);
    }
    if (cell instanceof Enum<?> constant) {
      return constant.name().toLowerCase(Locale.ROOT);
    }
    String words = cell instanceof Text text ? text.in(language) : cell.toString();
    return FORMULA_START.matcher(words).replaceAll("'");
  }

  private static String number(double value, Language language) {
    if (!Double.isFinite(value)) {
      return Double.isNaN(value) ? "" : value > 0 ? "Inf" : "-Inf";
    }
    return value == Math.rint(value) && Math.abs(value) < LARGEST_WHOLE
        ? Long.toString((long) value)
        : NumberOutput.toString(value, true).replace('.', language.decimalMark());
  }
}
