package org.limiar.internal.app.files;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jsoup.Jsoup;
import org.limiar.internal.app.present.Block;
import org.limiar.internal.app.present.Dataset;
import org.limiar.internal.app.present.Table;
import org.limiar.internal.app.render.Csv;
import org.limiar.internal.text.Language;
import org.limiar.internal.text.Message;

/**
 * Tells the files that {@code --out} wrote before from a user's own files with the same names. A
 * CSV file has no room for a signature, so it is known by its form and its header. A header may
 * change with the model; then the folder must hold other output of Limiar too.
 *
 * @param files the datasets and tables about to be written, by name
 */
record EarlierOutput(Path folder, Map<String, Block> files) {
  static final String REPORT = "report.html";

  private static final int PAGE_START_BYTES = 1 << 16;
  private static final int FEWEST_FIXED_COLUMNS = 3;
  private static final Pattern NUMBER = Pattern.compile("|-?(Inf|\\d[\\d.E-]*)");

  /** The first bytes of a file, as UTF-8. */
  static String start(Path file, int bytes) throws IOException {
    try (InputStream in = Files.newInputStream(file)) {
      return new String(in.readNBytes(bytes), StandardCharsets.UTF_8);
    }
  }

  static boolean isReport(Path file) throws IOException {
    String start = start(file, PAGE_START_BYTES);
    return start.isEmpty()
        || (start.startsWith("<!DOCTYPE html>\n<html lang=")
            && start.contains("content=\"default-src 'none';")
            && start.contains(".limiar"));
  }

  /** Judges the file by its form alone, for use before the new columns are known. */
  static boolean mayBeDataset(Path file) throws IOException {
    return Files.size(file) == 0 || CsvStart.of(file, ',').isDataset();
  }

  FileKind kindOf(Block block, Language language) {
    return file ->
        Files.size(file) == 0
            || hasSameHeader(file, block, language)
            || (hasRelatedHeader(file, block, language) && holdsOtherOutput(language));
  }

  private boolean holdsOtherOutput(Language language) throws IOException {
    if (holdsReport()) {
      return true;
    }
    for (Map.Entry<String, Block> other : files.entrySet()) {
      Path file = folder.resolve(other.getKey());
      if (hasContent(file) && hasSameHeader(file, other.getValue(), language)) {
        return true;
      }
    }
    return false;
  }

  private static boolean hasSameHeader(Path file, Block block, Language language)
      throws IOException {
    for (Language tried : List.of(language, Language.EN, Language.PT)) {
      boolean isTable = block instanceof Table;
      CsvStart old = CsvStart.of(file, isTable ? Csv.separator(tried) : ',');
      if (old.plain() && old.marked() == isTable && old.header().equals(header(block, tried))) {
        return true;
      }
    }
    return false;
  }

  private boolean hasRelatedHeader(Path file, Block block, Language language) throws IOException {
    if (!(block instanceof Dataset dataset)) {
      return isEarlierTable(file, (Table) block);
    }
    CsvStart old = CsvStart.of(file, ',');
    if (!old.isDataset()) {
      return false;
    }
    List<String> was = old.header();
    List<String> columns = header(block, language);
    // In a study's report, the name of the analysis comes first.
    String id = dataset.id();
    if (id.matches("(?s)(.*_)?(draws|calibrated)")) {
      return was.get(0).matches("draw(\\.number)?") && isNumeric(old.firstRow());
    }
    if (id.matches("(?s)(.*_)?draws-(cost|effect)")) {
      return isNumeric(old.firstRow()) && holdsDraws();
    }
    if (id.contains("sweep_points")) {
      return was.indexOf("strategy") > 0;
    }
    if (id.contains("two_way_points")) {
      return was.lastIndexOf("best") == 2;
    }
    if (id.equals("table")) {
      Path preview = folder.resolve("preview.csv");
      return hasContent(preview)
          && (CsvStart.of(preview, ',').isTable() || CsvStart.of(preview, ';').isTable());
    }
    // Columns may be added to the others, at the end or between.
    int fixed = Math.min(FEWEST_FIXED_COLUMNS, columns.size());
    return was.size() >= fixed
        && (columns.containsAll(was)
            || (id.endsWith("places") && was.subList(0, fixed).equals(columns.subList(0, fixed))));
  }

  /** The files of costs and effects have no fixed heading, but draws.csv is always beside them. */
  private boolean holdsDraws() throws IOException {
    for (String name : files.keySet()) {
      Path other = folder.resolve(name);
      if (name.matches("(.*_)?draws\\.csv") && hasContent(other)) {
        return CsvStart.of(other, ',').header().indexOf("draw") == 0;
      }
    }
    return false;
  }

  /**
   * It shares a heading with the new table, or the folder's report shows all its headings. Where
   * the headings are the model's own words, as in a sweep, only the form can tell.
   */
  private boolean isEarlierTable(Path file, Table table) throws IOException {
    boolean startsWithFixedHeading =
        !table.columns().isEmpty()
            && table.columns().get(0) instanceof Message message
            && message.arguments().isEmpty();
    for (Language language : Language.values()) {
      CsvStart old = CsvStart.of(file, Csv.separator(language));
      if (old.isTable()
          && (!startsWithFixedHeading
              || !Collections.disjoint(old.header(), header(table, language))
              || reportShows(old.header()))) {
        return true;
      }
    }
    return false;
  }

  private boolean holdsReport() throws IOException {
    return hasContent(folder.resolve(REPORT)) && isReport(folder.resolve(REPORT));
  }

  private boolean reportShows(List<String> header) throws IOException {
    if (!holdsReport()) {
      return false;
    }
    List<String> shown =
        Jsoup.parse(folder.resolve(REPORT).toFile(), "UTF-8").select("th").eachText();
    return header.stream().allMatch(heading -> heading.isEmpty() || shown.contains(heading));
  }

  private static List<String> header(Block block, Language language) {
    return block instanceof Table table
        ? Csv.fields(table.columns(), language)
        : Csv.fields(((Dataset) block).columns(), Language.EN);
  }

  private static boolean isNumeric(List<String> row) {
    return row.stream().allMatch(NUMBER.asMatchPredicate());
  }

  private static boolean hasContent(Path file) throws IOException {
    return Files.isRegularFile(file) && Files.isReadable(file) && Files.size(file) > 0;
  }
}
