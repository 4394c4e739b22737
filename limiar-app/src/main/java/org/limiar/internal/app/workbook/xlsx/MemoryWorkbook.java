package org.limiar.internal.app.workbook.xlsx;

import java.io.BufferedInputStream;
import java.io.BufferedWriter;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.zip.Deflater;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.InflaterInputStream;
import org.apache.commons.compress.archivers.zip.Zip64Mode;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.poi.openxml4j.util.ZipFileZipEntrySource;
import org.apache.poi.xssf.streaming.SXSSFWorkbook;
import org.apache.poi.xssf.streaming.SheetDataWriter;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;

/**
 * POI's streaming workbook without its temporary files. POI keeps those in one folder for the whole
 * computer, which only the first account to export can write to.
 */
final class MemoryWorkbook extends SXSSFWorkbook {
  MemoryWorkbook(XSSFWorkbook skeleton) {
    super(skeleton);
    setZip64Mode(Zip64Mode.AsNeeded);
  }

  @Override
  protected SheetDataWriter createSheetDataWriter() throws IOException {
    ByteArrayOutputStream rows = new ByteArrayOutputStream();
    OutputStream packed =
        new DeflaterOutputStream(rows) {
          {
            def.setLevel(Deflater.BEST_SPEED);
          }
        };
    Writer writer = new BufferedWriter(new OutputStreamWriter(packed, StandardCharsets.UTF_8));
    return new SheetDataWriter(writer) {
      @Override
      public InputStream getWorksheetXMLInputStream() {
        return new BufferedInputStream(
            new InflaterInputStream(new ByteArrayInputStream(rows.toByteArray())));
      }
    };
  }

  /** As {@code writeAvoidingTempFiles}, which stops at 1,000 parts. */
  byte[] bytes() throws IOException {
    flushSheets();
    ByteArrayOutputStream skeleton = new ByteArrayOutputStream();
    getXSSFWorkbook().write(skeleton);
    ByteArrayOutputStream whole = new ByteArrayOutputStream();
    try (ZipFile parts = ZipFile.builder().setByteArray(skeleton.toByteArray()).get()) {
      injectData(new ZipFileZipEntrySource(parts), whole);
    }
    return whole.toByteArray();
  }
}
