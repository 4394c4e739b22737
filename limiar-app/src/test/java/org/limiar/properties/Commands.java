package org.limiar.properties;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.limiar.properties.RandomModel.Variant;
import org.limiar.testing.Cli;

/** Runs commands on random models, as a user would, and remembers them for a failure's message. */
final class Commands {
  /** How many models a test takes. The system property {@code limiar.models} raises it. */
  static final int MODELS = Integer.getInteger("limiar.models", 32);

  private final Path folder;
  private final List<String> history = new ArrayList<>();
  private String firstYaml = "";
  private String lastYaml = "";

  private Commands(Path folder) {
    this.folder = folder;
  }

  /** A test for each model. */
  static Stream<DynamicTest> forAll(
      List<RandomModel> models, Path folder, BiConsumer<RandomModel, Commands> property) {
    return models.stream()
        .map(
            model ->
                DynamicTest.dynamicTest(
                    "seed " + model.seed, () -> new Commands(folder).check(model, property)));
  }

  private void check(RandomModel model, BiConsumer<RandomModel, Commands> property) {
    try {
      property.accept(model, this);
    } catch (AssertionError | RuntimeException e) {
      String last = lastYaml.equals(firstYaml) ? "" : "\nThe last command's model:\n" + lastYaml;
      throw new AssertionError(
          "Seed %d: %s\nCommands:\n%s\nThe first command's model:\n%s%s"
              .formatted(model.seed, e.getMessage(), String.join("\n", history), firstYaml, last),
          e);
    }
  }

  /** A command that must succeed. Its flags may hold marked names. */
  Cli succeed(String command, RandomModel model, String... flags) {
    lastYaml = model.yaml();
    firstYaml = history.isEmpty() ? lastYaml : firstYaml;
    Path file = folder.resolve("model.yaml");
    try {
      Files.writeString(file, lastYaml);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    List<String> words = new ArrayList<>(List.of(command, file.toString()));
    words.addAll(model.flags());
    Stream.of(flags).map(model.spelling::text).forEach(words::add);
    history.add("limiar '" + String.join("' '", words) + "'");
    Cli result = Cli.run(words.toArray());
    assertThat(result.exit()).as("%s", result.err()).isZero();
    return result;
  }

  JsonNode json(String command, RandomModel model, String... flags) {
    String[] all = Stream.concat(Stream.of(flags), Stream.of("--json")).toArray(String[]::new);
    return succeed(command, model, all).parsed();
  }

  /** The discounted totals of {@code run}. */
  Map<String, Double> run(RandomModel model, String... flags) {
    return figures(model, json("run", model, flags), "totals");
  }

  /** A field of every strategy and outcome, under {@link #key}s that no spelling changes. */
  static Map<String, Double> figures(RandomModel model, JsonNode result, String field) {
    Map<String, Double> figures = new LinkedHashMap<>();
    assertThat(result.path("strategies")).hasSameSizeAs(model.strategies);
    for (Variant strategy : model.strategies) {
      JsonNode values = named(model, result.path("strategies"), strategy.name()).path(field);
      for (String outcome : model.outcomes) {
        figures.put(key(strategy.name(), outcome), number(values, model.spelling.text(outcome)));
      }
    }
    return figures;
  }

  static String key(String strategy, String outcome) {
    return strategy + " " + outcome;
  }

  static JsonNode named(RandomModel model, JsonNode list, String name) {
    for (JsonNode item : list) {
      if (item.path("name").asText().equals(model.spelling.text(name))) {
        return item;
      }
    }
    throw new AssertionError(model.spelling.text(name) + " is not in " + list);
  }

  /** Jackson would read an absent number as 0. */
  static double number(JsonNode parent, String field) {
    assertThat(parent.path(field).isNumber()).as("%s is a number in %s", field, parent).isTrue();
    return parent.path(field).asDouble();
  }

  static void assertSame(Map<String, Double> found, Map<String, Double> expected) {
    assertThat(found.keySet()).isNotEmpty().isEqualTo(expected.keySet());
    expected.forEach((key, value) -> assertSame(key, found.get(key), value));
  }

  static void assertSame(String what, double found, double expected) {
    assertThat(found).as("%s", what).isCloseTo(expected, within(1e-9 * Math.abs(expected) + 1e-12));
  }
}
