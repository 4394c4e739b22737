package org.limiar.internal.app.cli;

import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** Runs the usual commands once, so that the launcher can save the classes that they load. */
public final class ClassPreloader {
  private ClassPreloader() {}

  public static void main(String[] arguments) throws IOException {
    Path folder = Files.createTempDirectory("limiar");
    String model = folder.resolve("model.yaml").toString();
    PrintStream nowhere =
        new PrintStream(OutputStream.nullOutputStream(), false, StandardCharsets.UTF_8);
    try {
      for (List<String> command :
          List.of(
              List.of("new", model, "--example", "qdenga"),
              List.of("run", model, "--out", folder.toString()),
              List.of("run", model, "--json", "--set", "coverage=1"),
              List.of("check", model),
              List.of("psa", model, "--draws", "100"),
              List.of("icer", folder.resolve("results.csv").toString()),
              List.of("--help"))) {
        Main.run(command, nowhere, nowhere);
      }
    } finally {
      try (Stream<Path> files = Files.walk(folder)) {
        for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
          Files.delete(file);
        }
      }
    }
  }
}
