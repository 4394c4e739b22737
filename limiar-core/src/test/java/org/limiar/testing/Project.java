package org.limiar.testing;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;

/** Where tests find the project's files and what lies outside it. */
public final class Project {
  public static final Path ROOT = Path.of(System.getProperty("limiar.root", "..")).toAbsolutePath();

  private Project() {}

  public static Path example(String relative) {
    return ROOT.resolve("examples").resolve(relative);
  }

  /** A file of other people's, kept in the folder {@code shared} beside the project. */
  public static Path shared(String relative) {
    Path file = ROOT.resolve("../shared").resolve(relative).normalize();
    needs(Files.exists(file), "../shared/" + relative);
    return file;
  }

  /** Skips the test where something is absent, except in CI, where that is a failure. */
  public static void needs(boolean present, String what) {
    if (!present && "true".equals(System.getenv("CI"))) {
      throw new AssertionError(what + " is absent, and CI skips no test");
    }
    assumeTrue(present, "skipped: " + what + " is absent");
  }
}
