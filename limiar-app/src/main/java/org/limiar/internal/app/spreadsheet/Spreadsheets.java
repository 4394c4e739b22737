package org.limiar.internal.app.spreadsheet;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import javax.xml.stream.XMLStreamException;
import org.limiar.internal.data.grid.FileGrids;
import org.limiar.internal.data.grid.GridSheet;
import org.limiar.internal.data.grid.SizeLimits;
import org.limiar.internal.text.Source;
import org.limiar.internal.text.code.DataCodes;

/** Tells xls, xlsx and OpenDocument files by their content, and hands each to its reader. */
public final class Spreadsheets {
  private static final int SNIFFED = 2000;

  private Spreadsheets() {}

  /** Empty if the file is none of them. */
  public static Optional<FileGrids> open(byte[] bytes, Source source, SizeLimits limits) {
    try {
      if (startsWith(bytes, 'P', 'K', 3, 4)) {
        return opened(bytes, source, limits);
      }
      if (startsWith(bytes, 0xD0, 0xCF, 0x11, 0xE0)) {
        QuietPoi.ensure();
        return opened(source, "xls", XlsSheets.read(bytes, source, limits));
      }
      String start = new String(bytes, 0, Math.min(bytes.length, SNIFFED), StandardCharsets.UTF_8);
      if (start.contains("<office:document")) {
        XmlCursor xml = new XmlCursor(new ByteArrayInputStream(bytes));
        return opened(source, "ods", OdsSheets.read(xml, source, limits));
      }
      return Optional.empty();
    } catch (IOException
        | XMLStreamException
        | IllegalArgumentException
        | IndexOutOfBoundsException e) {
      throw DataCodes.DAMAGED_WORKBOOK.exception(source.whole());
    }
  }

  private static Optional<FileGrids> opened(byte[] zip, Source source, SizeLimits limits)
      throws IOException, XMLStreamException {
    try (Archive archive = new Archive(zip, source)) {
      if (OdsSheets.isOpenDocument(archive)) {
        return opened(source, "ods", OdsSheets.read(archive, source, limits));
      }
      QuietPoi.ensure();
      ZeroCheck zeros = new ZeroCheck(zip, archive.unpackedSize());
      return opened(source, "xlsx", XlsxSheets.read(archive, source, limits, zeros));
    }
  }

  private static Optional<FileGrids> opened(Source source, String format, List<GridSheet> sheets) {
    if (sheets.isEmpty()) {
      throw DataCodes.UNKNOWN_FORMAT.exception(source.whole());
    }
    return Optional.of(new FileGrids(source, format, "", sheets));
  }

  private static boolean startsWith(byte[] bytes, int... prefix) {
    return bytes.length >= prefix.length
        && IntStream.range(0, prefix.length).allMatch(i -> (bytes[i] & 0xFF) == prefix[i]);
  }
}
