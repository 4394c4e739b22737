package org.limiar.internal.render;

import java.io.Writer;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.limiar.internal.present.Block;
import org.limiar.internal.present.Dataset;
import org.limiar.internal.present.Document;
import org.limiar.internal.present.Table;
import org.limiar.internal.text.Language;

/** Saves a document as {@code report.html}, with each dataset and table as a CSV file beside it. */
public final class ReportFolder {
  private ReportFolder() {}

  /** Makes the folder if need be, and returns the report's path. */
  public static Path write(Document document, Language language, Path folder) {
    AtomicFile.makeFolder(folder);
    tables(document, language)
        .forEach((name, csv) -> AtomicFile.writeText(folder.resolve(name), csv));
    Path report = folder.resolve("report.html");
    AtomicFile.writeText(report, out -> out.write(Html.page(document, language)));
    return report;
  }

  /** The CSV files by their names. */
  public static Map<String, AtomicFile.Content<Writer>> tables(
      Document document, Language language) {
    Map<String, AtomicFile.Content<Writer>> files = new LinkedHashMap<>();
    FileNames names = new FileNames();
    List<Block> blocks = document.blocks().toList();
    // Scripts rely on the datasets' names, so these choose first.
    for (Block block : blocks) {
      if (block instanceof Dataset dataset) {
        files.put(names.next(dataset.id(), ".csv"), out -> Csv.write(dataset, out));
      }
    }
    for (Block block : blocks) {
      if (block instanceof Table table) {
        files.put(names.next(table.id(), ".csv"), out -> out.write(Csv.of(table, language)));
      }
    }
    return files;
  }
}
