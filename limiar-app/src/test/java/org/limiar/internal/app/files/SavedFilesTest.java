package org.limiar.internal.app.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.limiar.internal.app.present.Block;
import org.limiar.internal.app.present.Dataset;
import org.limiar.internal.app.present.Document;
import org.limiar.internal.app.present.Json;
import org.limiar.internal.app.present.Section;
import org.limiar.internal.app.present.Table;
import org.limiar.internal.app.render.JsonWriter;
import org.limiar.internal.app.render.TranslatedDocument;
import org.limiar.internal.text.Figure;
import org.limiar.internal.text.Language;
import org.limiar.internal.text.Message;
import org.limiar.internal.text.Text;

class SavedFilesTest {
  @TempDir Path folder;

  @Test
  void datasetsAreForProgramsAndTablesForTheLanguagesSpreadsheet() {
    Dataset dataset =
        Dataset.of(
            "totals",
            List.of("name", "value"),
            out -> {
              out.row("=1+1", -0.1 - 0.2);
              out.row("a,\"b\"", Double.NaN);
              out.row(" @x;=1", 3e7);
            });
    Table table =
        Table.builder("../Totals", Text.EMPTY)
            .columns(Text.of("Região"), Text.of("+n"))
            .row(Text.of("Sul"), Figure.money(-1.23456, "BRL"))
            .build();
    ReportFolder.write(
        new TranslatedDocument(
            Document.of(Text.EMPTY, Section.of(Text.EMPTY, table, dataset)), Language.PT),
        folder,
        new OutputFiles());
    assertThat(folder.toFile().list())
        .containsExactlyInAnyOrder("report.html", "totals.csv", "totals-2.csv");
    assertThat(folder.resolve("totals.csv"))
        .content(StandardCharsets.UTF_8)
        .isEqualTo("name,value\n'=1+1,-0.30000000000000004\n\"a,\"\"b\"\"\",\n' @x;'=1,30000000\n");
    assertThat(folder.resolve("totals-2.csv"))
        .content(StandardCharsets.UTF_8)
        .isEqualTo("\uFEFFRegião;'+n\nSul;-1,23456\n");
  }

  @Test
  void jsonKeepsOrderAndPrecisionAndHasNoNaN() {
    Object json =
        Json.object(
            "z",
            new double[] {0.1 + 0.2, Double.NaN, -0.0},
            "a",
            null,
            "n",
            3,
            "text",
            Message.of("render.contents"),
            "enum",
            Block.Tone.NOTE,
            "some",
            List.of(Optional.of(true), OptionalDouble.empty()));
    assertThat(JsonWriter.compact(json))
        .isEqualTo(
            "{\"z\":[0.30000000000000004,null,0.0],\"a\":null,\"n\":3,\"text\":\"Contents\",\"enum\":\"note\",\"some\":[true,null]}");
  }

  @Test
  void aFailedWriteLeavesTheOldFileAndNoScraps() throws IOException {
    Path file = Files.writeString(folder.resolve("a.csv"), "old");
    assertThatThrownBy(
            () ->
                new OutputFiles()
                    .add(file, any -> true, new byte[1])
                    .add(folder.resolve("new/inner/b.csv"), FileKind.NONE, new byte[1])
                    .addText(
                        folder.resolve("c.csv"),
                        FileKind.NONE,
                        out -> {
                          out.write("half");
                          throw new IOException("disk full");
                        })
                    .save())
        .hasMessageContaining("O103");
    assertThat(file).hasContent("old");
    assertThat(folder.toFile().list()).containsExactly("a.csv");
  }

  @Test
  void aFailedRenamePutsTheEarlierFilesBack() throws IOException {
    Path first = Files.writeString(folder.resolve("a.csv"), "old");
    try (StagedFiles drafts = new StagedFiles()) {
      for (String name : List.of("a.csv", "b.csv", "c.csv", "d.csv")) {
        drafts.add(Path.of(name), folder.resolve(name), out -> out.write('x'));
      }
      Files.createDirectory(folder.resolve("c.csv"));
      assertThatThrownBy(drafts::commit).hasMessageContainingAll("O103", "c.csv");
    }
    assertThat(first).hasContent("old");
    assertThat(folder.toFile().list()).containsExactlyInAnyOrder("a.csv", "c.csv");
  }

  @Test
  void linksAndPermissionsAreKept() throws IOException {
    Path real = Files.writeString(folder.resolve("real"), "old");
    Files.setPosixFilePermissions(real, PosixFilePermissions.fromString("rw-r-----"));
    Path link = Files.createSymbolicLink(folder.resolve("link"), Path.of("real"));
    Path dangling = Files.createSymbolicLink(folder.resolve("dangling"), Path.of("later"));
    new OutputFiles()
        .addText(link, any -> true, out -> out.write("new"))
        .addText(dangling, FileKind.NONE, out -> out.write("made"))
        .save();
    assertThat(List.of(link, dangling)).allMatch(Files::isSymbolicLink);
    assertThat(real).hasContent("new");
    assertThat(folder.resolve("later")).hasContent("made");
    assertThat(Files.getPosixFilePermissions(real))
        .isEqualTo(PosixFilePermissions.fromString("rw-r-----"));
    assertThat(folder.toFile().list()).hasSize(4);
    OutputFiles twice =
        new OutputFiles().add(link, any -> true, new byte[1]).add(real, any -> true, new byte[2]);
    assertThatThrownBy(twice::save).hasMessageContaining("O109");
  }

  @Test
  void aWrongPlaceIsNamed() throws IOException {
    Path file = Files.writeString(folder.resolve("taken"), "");
    assertThatThrownBy(() -> OutputFiles.checkFolder(file)).hasMessageContaining("O102");
    assertThatThrownBy(() -> OutputFiles.checkFolder(file.resolve("inner")))
        .hasMessageContaining("O101");
    assertThatThrownBy(() -> new OutputFiles().check(folder, FileKind.NONE))
        .hasMessageContaining("O104");
  }

  @Test
  void aProgramStoppedWhileWritingLeavesNothing() throws Exception {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    Process writer =
        new ProcessBuilder(
                java,
                "-cp",
                System.getProperty("java.class.path"),
                Stalled.class.getName(),
                folder.resolve("a.csv").toString())
            .start();
    try {
      assertThat(writer.getInputStream().read()).isPositive();
      assertThat(folder.toFile().list()).hasSize(1);
    } finally {
      writer.destroy();
    }
    writer.waitFor();
    assertThat(folder).isEmptyDirectory();
  }

  /** Starts a file, says so, and waits to be stopped. */
  static final class Stalled {
    public static void main(String[] arguments) {
      new OutputFiles()
          .addText(
              Path.of(arguments[0]),
              FileKind.NONE,
              out -> {
                System.out.println("writing");
                while (true) {
                  java.util.concurrent.locks.LockSupport.park();
                }
              })
          .save();
    }
  }
}
