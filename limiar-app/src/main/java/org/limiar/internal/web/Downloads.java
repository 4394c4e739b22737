package org.limiar.internal.web;

import java.io.BufferedWriter;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.limiar.internal.present.Document;
import org.limiar.internal.present.Json;
import org.limiar.internal.render.Html;
import org.limiar.internal.render.ReportFolder;
import org.limiar.internal.text.Language;
import org.limiar.internal.text.Problem;
import org.limiar.internal.workbook.Exported;

/** The files that a job makes. They are made in memory: the folder gets only models and data. */
record Downloads(String model, String analysis, Language language) {
  Task.Result page(Document document) {
    byte[] page = Html.page(document, language).getBytes(StandardCharsets.UTF_8);
    return file("html", "text/html; charset=utf-8", page, List.of());
  }

  Task.Result workbook(Exported workbook) {
    String type = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet";
    return file("xlsx", type, workbook.bytes(), workbook.warnings());
  }

  /** The CSV files that {@code --out} writes, zipped. */
  Task.Result tables(Document document) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes);
        Writer out = new BufferedWriter(new OutputStreamWriter(zip, StandardCharsets.UTF_8))) {
      zip.setLevel(Deflater.BEST_SPEED);
      for (var table : ReportFolder.tables(document, language).entrySet()) {
        zip.putNextEntry(new ZipEntry(table.getKey()));
        table.getValue().writeTo(out);
        out.flush();
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return file("zip", "application/zip", bytes.toByteArray(), List.of());
  }

  private Task.Result file(String extension, String type, byte[] bytes, List<Problem> warnings) {
    String stem = model.replaceFirst("(?i)(/model)?\\.ya?ml$", "").replaceFirst(".*/", "");
    String name = (analysis.equals("run") ? stem : stem + "-" + analysis) + "." + extension;
    return new Task.Result(
        Json.object("file", name, "problems", Findings.json(warnings, language)),
        Optional.of(new Reply(200, type, bytes, name)));
  }
}
