package org.limiar.internal.app.spreadsheet;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.List;
import javax.xml.stream.XMLStreamException;
import org.limiar.internal.data.grid.FileGrids;
import org.limiar.internal.data.grid.GridSheet;
import org.limiar.internal.data.grid.SizeLimits;
import org.limiar.internal.data.grid.SpreadsheetReader;
import org.limiar.internal.text.Source;
import org.limiar.internal.text.code.DataCodes;

/** Hands each xls, xlsx, OpenDocument or HTML file to its reader. */
public final class Spreadsheets implements SpreadsheetReader {
  @Override
  public FileGrids workbook(Container container, byte[] bytes, Source source, SizeLimits limits) {
    QuietPoi.ensure();
    try {
      return switch (container) {
        case ZIP -> unzipped(bytes, source, limits);
        case OLE2 -> opened(source, "xls", XlsSheets.read(bytes, source, limits));
        case XML ->
            opened(
                source,
                "ods",
                OdsSheets.read(new XmlCursor(new ByteArrayInputStream(bytes)), source, limits));
      };
    } catch (IOException
        | XMLStreamException
        | IllegalArgumentException
        | IndexOutOfBoundsException e) {
      throw DataCodes.DAMAGED_WORKBOOK.exception(source.whole());
    }
  }

  @Override
  public List<GridSheet> webPage(byte[] bytes, String html, Source source, SizeLimits limits) {
    HtmlTables.checkSize(bytes, limits);
    return HtmlTables.read(html, source, limits);
  }

  private static FileGrids unzipped(byte[] zip, Source source, SizeLimits limits)
      throws IOException, XMLStreamException {
    try (Archive archive = new Archive(zip, source)) {
      if (OdsSheets.isOpenDocument(archive)) {
        return opened(source, "ods", OdsSheets.read(archive, source, limits));
      }
      ZeroCheck zeros = new ZeroCheck(zip, archive.unpackedSize());
      return opened(source, "xlsx", XlsxSheets.read(archive, source, limits, zeros));
    }
  }

  private static FileGrids opened(Source source, String format, List<GridSheet> sheets) {
    if (sheets.isEmpty()) {
      throw DataCodes.UNKNOWN_FORMAT.exception(source.whole());
    }
    return new FileGrids(source, format, "", sheets);
  }
}
