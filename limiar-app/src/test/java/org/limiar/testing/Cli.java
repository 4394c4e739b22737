package org.limiar.testing;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.limiar.internal.app.cli.Main;

/** What a command printed and returned, run inside the test's own process. */
public record Cli(int exit, String out, String err) {
  /** In English, unless the arguments give {@code --lang}. Paths are taken as their text. */
  public static Cli run(Object... arguments) {
    List<String> words = new ArrayList<>(Stream.of(arguments).map(Object::toString).toList());
    if (!words.contains("--lang")) {
      words.addAll(List.of("--lang", "en"));
    }
    System.setProperty("limiar.debug", "true");
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    int exit =
        Main.run(
            words,
            new PrintStream(out, true, StandardCharsets.UTF_8),
            new PrintStream(err, true, StandardCharsets.UTF_8));
    return new Cli(
        exit, out.toString(StandardCharsets.UTF_8), err.toString(StandardCharsets.UTF_8));
  }

  /** The JSON of a command that must succeed; {@code --json} is added. */
  public static JsonNode json(Object... arguments) {
    Cli result = run(Stream.concat(Stream.of(arguments), Stream.of("--json")).toArray());
    assertThat(result.exit).as(result.err).isZero();
    return result.parsed();
  }

  public JsonNode parsed() {
    try {
      return new ObjectMapper().readTree(out);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Standard output with its wrapping and padding undone. */
  public String words() {
    return out.replaceAll("\\s+", " ");
  }
}
