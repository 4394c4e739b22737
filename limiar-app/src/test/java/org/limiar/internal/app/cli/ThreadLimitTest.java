package org.limiar.internal.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.limiar.testing.Cli;

/** The limit holds for every run that a command makes, and not only for its main loop. */
class ThreadLimitTest {
  /** Its choice is made again at each threshold, and in a base case before any draw. */
  private static final String MODEL =
      """
      format: 1
      thresholds: [100, 50000]
      outcomes: {cost: {role: cost}, qaly: {role: effect}}
      parameters:
        risk: {value: 0.1, distribution: "beta(alpha=10, beta=90)"}
      strategies: {Usual: {}, New: {set: {risk: 0.05}}}
      tree:
        choose:
          Treat: {pay: {cost: 1000}, enter: Well}
          Wait: {enter: Ill}
      markov:
        cycle: 1 year
        cycles: 3
        patients: {number: 20000, attributes: {frailty: {distribution: "uniform(min=1, max=1.1)"}}}
        states:
          Well: {per_year: {qaly: 1}, to: {Ill: risk * frailty * GROWTH, Well: rest}}
          Ill: {per_year: {qaly: 0.5}}
      """;

  /** In the last case a probability passes 1, and the patients are run to explain it. */
  @ParameterizedTest
  @CsvSource({"run, 1, true", "psa --draws 4, 1, true", "check, 1, true", "run, 4 * cycle, false"})
  void oneThreadStartsNoWorker(String command, String growth, boolean sound, @TempDir Path folder)
      throws IOException {
    Path file = Files.writeString(folder.resolve("model.yaml"), MODEL.replace("GROWTH", growth));
    assertThat(threadsMade(command + " --threads 2", file, sound)).isPositive();
    assertThat(threadsMade(command + " --threads 1", file, sound)).isZero();
  }

  private static int threadsMade(String command, Path file, boolean sound) {
    AtomicInteger made = new AtomicInteger();
    // Java asks for the inherited value whenever this thread makes another.
    ThreadLocal<Boolean> counter =
        new InheritableThreadLocal<>() {
          @Override
          protected Boolean childValue(Boolean parent) {
            made.incrementAndGet();
            return parent;
          }
        };
    counter.set(true);
    try {
      Cli result = Cli.run(Stream.concat(Stream.of(command.split(" ")), Stream.of(file)).toArray());
      assertThat(result.exit() == 0).as(result.err()).isEqualTo(sound);
      return made.get();
    } finally {
      counter.remove();
    }
  }
}
