package org.limiar.internal.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** A ladder of states, each with four moves that change with time. */
final class LargeModel {
  private LargeModel() {}

  static Path write(int states, int cycles) throws IOException {
    StringBuilder text =
        new StringBuilder(
            """
            format: 1
            outcomes: {cost: {role: cost, discount: 5%%}, qaly: {role: effect, discount: 5%%}}
            parameters: {worsen: {distribution: "beta(alpha=200, beta=800)"}}
            formulas: {die: 0.0001 * (1 + log(1 + time))}
            strategies:
              Usual: {}
              New: {set: {worsen: 0.8 * worsen}, upfront: {cost: 1000}}
            markov:
              cycle: 1 month
              cycles: %d
              states:
                Dead: {dead: true}
            """
                .formatted(cycles));
    for (int s = 1; s < states; s++) {
      text.append("    S%d:\n      start: %d\n".formatted(s, s == 1 ? 1 : 0));
      text.append(
          "      per_year: {cost: %d, qaly: 1 - %d / %d}\n".formatted(100 + s, s, 2 * states));
      text.append("      to: {S%d: rest, Dead: die * (1 + %d / %d)".formatted(s, s, states));
      text.append(s > 1 ? ", S%d: 0.05".formatted(s - 1) : "");
      text.append(s < states - 1 ? ", S%d: worsen}\n".formatted(s + 1) : "}\n");
    }
    return Files.writeString(
        Path.of("limiar-bench/target/ladder-%dx%d.yaml".formatted(states, cycles)), text);
  }
}
