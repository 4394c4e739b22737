package org.limiar.internal.data.grid;

import java.util.List;
import java.util.ServiceLoader;
import org.limiar.internal.text.Source;
import org.limiar.internal.text.code.InputCodes;

/**
 * Reads the formats that need large libraries: workbooks and web pages. The application provides it
 * as a service, which is loaded only when such a file is met.
 */
public interface SpreadsheetReader {
  /** How a workbook is stored, as its first bytes show. */
  enum Container {
    /** An xlsx or ods file. */
    ZIP,
    /** An xls file. */
    OLE2,
    /** An OpenDocument spreadsheet saved as one XML file. */
    XML
  }

  FileGrids workbook(Container container, byte[] bytes, SizeLimits limits);

  /** The tables of a web page, whose {@code bytes} decode to {@code html}. */
  List<GridSheet> webPage(byte[] bytes, String html, SizeLimits limits);

  /** Throws an error about {@code file} if only the core library is present. */
  static SpreadsheetReader load(Source file) {
    return ServiceLoader.load(SpreadsheetReader.class)
        .findFirst()
        .orElseThrow(() -> InputCodes.NO_SPREADSHEET_READER.exception(file.whole()));
  }
}
