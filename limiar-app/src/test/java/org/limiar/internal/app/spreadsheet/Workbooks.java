package org.limiar.internal.app.spreadsheet;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.limiar.internal.data.grid.FileGrids;
import org.limiar.internal.data.grid.Grid;
import org.limiar.internal.data.grid.GridLine;
import org.limiar.internal.data.table.DataTable;
import org.limiar.internal.data.table.TableOptions;
import org.limiar.internal.data.table.TableReader;
import org.limiar.internal.text.Language;
import org.limiar.internal.text.Position;
import org.limiar.internal.text.Problem;
import org.limiar.testing.Project;
import org.limiar.testing.Tables;

/** Builds workbooks from their XML, and shows the cells that are read from them. */
final class Workbooks {
  private Workbooks() {}

  static Path fixture(String name) {
    return Project.ROOT.resolve("limiar-app/src/test/resources/formats").resolve(name);
  }

  static DataTable readFixture(String name) {
    return TableReader.read(fixture(name), TableOptions.DETECT, Position.NOWHERE);
  }

  static byte[] zip(Map<String, String> parts) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      for (Map.Entry<String, String> part : parts.entrySet()) {
        zip.putNextEntry(new ZipEntry(part.getKey()));
        zip.write(part.getValue().getBytes(StandardCharsets.UTF_8));
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }

  static Grid grid(byte[] bytes) {
    return FileGrids.of("table", bytes, null, null).grids().get(0);
  }

  /** Each line of the first sheet as {@code number: cell|cell}. */
  static List<String> lines(byte[] bytes) {
    return grid(bytes).lines().stream().map(Workbooks::shown).toList();
  }

  private static String shown(GridLine line) {
    StringBuilder text = new StringBuilder(line.number() + ": " + line.text(0));
    for (int cell = 1; cell < line.width(); cell++) {
      text.append('|').append(line.text(cell));
    }
    return text.toString();
  }

  static String error(byte[] bytes) {
    return Tables.error(() -> Tables.read(bytes, TableOptions.DETECT));
  }

  /** Each warning's code, and the end of its message, which lists the places. */
  static List<String> warnings(DataTable table) {
    return table.warnings().stream()
        .filter(warning -> warning.code().startsWith("I"))
        .map(Workbooks::shown)
        .toList();
  }

  private static String shown(Problem warning) {
    return warning.code() + " " + warning.sentence(Language.EN).replaceFirst(".*(: |sheet )", "");
  }
}
