package org.limiar.internal.app.files;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.limiar.internal.app.render.Csv;

/**
 * The start of a CSV file.
 *
 * @param marked whether it has a byte-order mark, as the report's tables have
 * @param plain whether its header is spelt as {@link Csv} spells one: UTF-8, no needless quotes,
 *     and a bare line feed. Spreadsheets and R save otherwise
 */
record CsvStart(boolean marked, boolean plain, List<String> header, List<String> firstRow) {
  private static final int MOST_BYTES = 1 << 20;

  static CsvStart of(Path file, char separator) throws IOException {
    String content = EarlierOutput.start(file, MOST_BYTES);
    boolean marked = content.startsWith("\uFEFF");
    String text = content.substring(marked ? 1 : 0);
    List<List<String>> rows;
    var lenient = CsvReader.builder().allowExtraFields(true).allowMissingFields(true);
    try (CsvReader<CsvRecord> csv = lenient.fieldSeparator(separator).ofCsvRecord(text)) {
      rows = csv.stream().limit(2).map(CsvRecord::getFields).toList();
    } catch (CsvParseException e) {
      rows = List.of();
    }
    if (rows.isEmpty()) {
      return new CsvStart(marked, false, List.of(), List.of());
    }
    boolean plain = text.startsWith(Csv.text(rows.subList(0, 1), separator));
    return new CsvStart(marked, plain, rows.get(0), rows.size() > 1 ? rows.get(1) : List.of());
  }

  boolean isTable() {
    return plain && marked;
  }

  boolean isDataset() {
    return plain && !marked;
  }
}
