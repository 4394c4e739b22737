package org.limiar.internal.app.analysis.calibration;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.limiar.testing.Cli;

/** Writes small models and calibrates them. */
record Fits(Path folder) {
  /** A closed form, whose targets are formulas of its three parameters. */
  static final String CLOSED =
      """
      format: 1
      outcomes: {cost: {role: cost}}
      parameters: {a: 0.5, b: 0.5, c: 0.5}
      strategies: {Only: {}}
      totals: {cost: 100 * a * b}
      """;

  /** People fall ill at {@code rate} a day, for three years. */
  static final String STEADY =
      """
      format: 1
      outcomes: {cases: {role: harm, discount: 50%}}
      parameters: {rate: {value: 1, range: [0.1, 9]}}
      strategies: {Only: {}, Double: {set: {rate: 2 * rate}}}
      transmission:
        unit: day
        horizon: 1096
        solver: {method: rk4, step: 137}
        compartments: {Ill: 0}
        flows: [{to: Ill, total: rate, pay: {cases: 1}}]
      """;

  Path write(String name, String text) {
    try {
      return Files.writeString(folder.resolve(name), text);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  Cli run(String model, String fit, String targets, Object... flags) {
    String analysis = "analyses:\n  calibrate:\n    fit: %s\n    targets: {%s}\n";
    Path file = write("model.yaml", model + analysis.formatted(fit, targets));
    return Cli.run(Stream.concat(Stream.of("calibrate", file), Stream.of(flags)).toArray());
  }

  JsonNode json(String model, String fit, String targets, Object... flags) {
    Cli cli =
        run(model, fit, targets, Stream.concat(Stream.of(flags), Stream.of("--json")).toArray());
    assertThat(cli.exit()).as(cli.err()).isZero();
    return cli.parsed();
  }

  static double estimate(JsonNode fit, int parameter, String field) {
    return fit.get("parameters").get(parameter).required(field).asDouble();
  }

  static List<String> codes(JsonNode fit) {
    return Pattern.compile("warning (\\w\\d{3})")
        .matcher(fit.get("warnings").toString())
        .results()
        .map(match -> match.group(1))
        .toList();
  }

  /** Each true value lies in its interval, and the chains agree. */
  static void assertRecovers(JsonNode fit, double... truth) {
    assertThat(fit.get("converged").asBoolean()).isTrue();
    for (int i = 0; i < truth.length; i++) {
      assertThat(truth[i]).isBetween(estimate(fit, i, "low"), estimate(fit, i, "high"));
    }
  }
}
