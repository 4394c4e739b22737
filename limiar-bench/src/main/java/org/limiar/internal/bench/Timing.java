package org.limiar.internal.bench;

import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.DoubleStream;
import org.limiar.internal.app.cli.Main;

/** Wall-clock seconds of a {@code limiar} command, written as it would be typed. */
final class Timing {
  private static final int WARM_RUNS = 5;

  private Timing() {}

  /** In this process, after a run that warms it up: the best of five, as the best is taken of C. */
  static double warm(String command) {
    PrintStream nowhere =
        new PrintStream(OutputStream.nullOutputStream(), false, StandardCharsets.UTF_8);
    Runnable run = () -> succeed(command, Main.run(List.of(command.split(" ")), nowhere, nowhere));
    run.run();
    return sorted(WARM_RUNS, run)[0];
  }

  /** As a process of its own, through the launcher, with a limit on its heap: the median. */
  static double cold(String command, String heap, int runs) {
    ProcessBuilder launcher =
        new ProcessBuilder(("./limiar " + command).split(" "))
            .redirectErrorStream(true)
            .redirectOutput(ProcessBuilder.Redirect.DISCARD);
    launcher.environment().put("JAVA_OPTS", "-Xmx" + heap);
    return sorted(
        runs,
        () -> {
          try {
            succeed(command, launcher.start().onExit().join().exitValue());
          } catch (IOException e) {
            throw new UncheckedIOException(e);
          }
        })[runs / 2];
  }

  private static double[] sorted(int runs, Runnable run) {
    return DoubleStream.generate(
            () -> {
              long start = System.nanoTime();
              run.run();
              return (System.nanoTime() - start) / 1e9;
            })
        .limit(runs)
        .sorted()
        .toArray();
  }

  private static void succeed(String command, int exit) {
    if (exit != 0) {
      throw new IllegalStateException("limiar " + command + " ended with " + exit);
    }
  }
}
