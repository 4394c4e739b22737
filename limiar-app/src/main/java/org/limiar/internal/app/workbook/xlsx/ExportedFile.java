package org.limiar.internal.app.workbook.xlsx;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.limiar.internal.text.Problem;

/**
 * The content of an xlsx file.
 *
 * @param live whether its results are formulas over its inputs
 * @param warnings what its first sheet warns of, including why it is not live
 */
public record ExportedFile(byte[] bytes, boolean live, List<Problem> warnings) {
  private static final int MOST_BYTES = 1 << 20;

  /**
   * Whether a file is a workbook as Limiar exported it, and not one that a user made or has saved
   * since. An empty file counts as one, since scripts reserve names that way.
   */
  public static boolean isEarlierExport(Path file) throws IOException {
    if (Files.size(file) == 0) {
      return true;
    }
    try (ZipFile zip = new ZipFile(file.toFile())) {
      // A spreadsheet program keeps the author, and names itself as the application.
      return part(zip, "docProps/core.xml").contains("creator>Limiar<")
          && part(zip, "docProps/app.xml").contains("Application>Apache POI<");
    } catch (ZipException e) {
      return false;
    }
  }

  private static String part(ZipFile zip, String name) throws IOException {
    ZipEntry entry = zip.getEntry(name);
    if (entry == null) {
      return "";
    }
    try (InputStream in = zip.getInputStream(entry)) {
      return new String(in.readNBytes(MOST_BYTES), StandardCharsets.UTF_8);
    }
  }
}
