package org.limiar.internal.bench;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Other programs' rates by workload; empty where a program is not installed. */
final class Peers {
  private static final Pattern RATE = Pattern.compile("(\\w+) ([0-9.]+) per second");

  private Peers() {}

  /** The best of three runs of {@code baseline.c}, built with these flags. */
  static Map<String, Double> c(String flags) throws IOException {
    String program = "limiar-bench/target/baseline";
    return rates(
        "gcc -O3 -march=native %s limiar-bench/baseline.c -lm -o %2$s && %2$s && %2$s && %2$s"
            .formatted(flags, program));
  }

  static Map<String, Double> deSolve() throws IOException {
    return rates("Rscript limiar-bench/dengue.R");
  }

  private static Map<String, Double> rates(String script) throws IOException {
    Process process = new ProcessBuilder("sh", "-c", script).redirectErrorStream(true).start();
    return RATE.matcher(new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8))
        .results()
        .collect(
            Collectors.toMap(
                line -> line.group(1), line -> Double.valueOf(line.group(2)), Math::max));
  }
}
