package org.limiar.internal.app.spreadsheet;

import java.io.IOException;
import java.util.List;
import javax.xml.stream.XMLStreamException;
import org.limiar.internal.data.grid.FileGrids;
import org.limiar.internal.data.grid.GridSheet;
import org.limiar.internal.data.grid.SizeLimits;
import org.limiar.internal.data.grid.SpreadsheetReader;
import org.limiar.internal.text.code.DataCodes;

/** Hands each xls, xlsx, OpenDocument or HTML file to its reader. */
public final class Spreadsheets implements SpreadsheetReader {
  @Override
  public FileGrids workbook(Container container, byte[] bytes, SizeLimits limits) {
    QuietPoi.ensure();
    try {
      return switch (container) {
        case ZIP -> unzipped(bytes, limits);
        case OLE2 -> opened(limits, "xls", XlsSheets.read(bytes, limits));
        case XML -> opened(limits, "ods", new OdsSheets(limits).readFlat(bytes));
      };
    } catch (IOException
        | XMLStreamException
        | IllegalArgumentException
        | IndexOutOfBoundsException e) {
      throw DataCodes.DAMAGED_WORKBOOK.exception(limits.source().whole());
    }
  }

  @Override
  public List<GridSheet> webPage(byte[] bytes, String html, SizeLimits limits) {
    HtmlTables.checkSize(bytes, limits);
    return HtmlTables.read(html, limits);
  }

  private static FileGrids unzipped(byte[] zip, SizeLimits limits)
      throws IOException, XMLStreamException {
    try (Archive archive = new Archive(zip, limits.source())) {
      if (OdsSheets.isOpenDocument(archive)) {
        return opened(limits, "ods", new OdsSheets(limits).read(archive));
      }
      ZeroCheck zeros = new ZeroCheck(zip, archive.unpackedSize());
      return opened(limits, "xlsx", new XlsxSheets(limits).read(archive, zeros));
    }
  }

  private static FileGrids opened(SizeLimits limits, String format, List<GridSheet> sheets) {
    if (sheets.isEmpty()) {
      throw DataCodes.UNKNOWN_FORMAT.exception(limits.source().whole());
    }
    return new FileGrids(limits.source(), format, "", sheets);
  }
}
