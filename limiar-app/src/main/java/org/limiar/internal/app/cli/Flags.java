package org.limiar.internal.app.cli;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.limiar.internal.app.code.CommandCodes;
import org.limiar.internal.format.Option;
import org.limiar.internal.model.Model;
import org.limiar.internal.text.DecodedText;
import org.limiar.internal.text.Message;
import org.limiar.internal.text.Position;
import org.limiar.internal.text.Problem;
import org.limiar.internal.text.ProblemException;
import org.limiar.internal.text.Problems;
import org.limiar.internal.text.Source;
import org.limiar.internal.yaml.Yaml;
import org.limiar.internal.yaml.YamlParser;

/** Turns flags into the YAML that a model file would hold, so that one reader serves both. */
final class Flags {
  private Flags() {}

  static Yaml.Entry entry(Option option, List<String> values) {
    Position flag = Position.ofFile(option.flagName());
    Yaml value =
        switch (option.shape()) {
          case FLAG -> new Yaml.Scalar("true", flag);
          case VALUE -> value(option, values.get(0), 0);
          case LIST -> list(option, values, flag);
          case NAMED -> mapping(option, values, flag);
        };
    return new Yaml.Entry(option.key(), flag, value);
  }

  /** Whether a problem lies in what was typed rather than in a file. */
  static boolean areCauseOf(Problem problem) {
    return problem.position().source().name().startsWith("--");
  }

  /** The error for a flag that names none of the {@code known} parts of a sort. */
  static ProblemException unknown(String key, Message sort, String name, List<String> known) {
    return Model.unknown(sort, name, known, Position.ofFile("--" + key)).exception();
  }

  private static Yaml list(Option option, List<String> values, Position flag) {
    List<Yaml> items = values.stream().map(text -> value(option, text, 0)).toList();
    return items.size() == 1 && items.get(0) instanceof Yaml.Sequence whole
        ? whole
        : new Yaml.Sequence(items, flag);
  }

  private static Yaml mapping(Option option, List<String> values, Position flag) {
    Map<String, Yaml.Entry> entries = new LinkedHashMap<>();
    for (String typed : values) {
      boolean bare = option.takesBareNames() && !typed.contains("=");
      String text = DecodedText.clean(typed) + (bare ? "=" : "");
      Position at = new Source(option.flagName(), text).at(1, 1);
      int equals = text.indexOf('=');
      if (equals < 1) {
        throw CommandCodes.NAME_WITHOUT_VALUE.exception(
            at, option.flagName(), option.placeholder());
      }
      String name = text.substring(0, equals).strip();
      if (entries.put(name, new Yaml.Entry(name, at, value(option, text, equals + 1))) != null) {
        throw CommandCodes.GIVEN_TWICE.exception(at, name);
      }
    }
    return new Yaml.Mapping(List.copyOf(entries.values()), flag);
  }

  private static Yaml value(Option option, String typed, int from) {
    String text = DecodedText.clean(typed);
    String value = text.substring(from);
    // One name is never a list, so a scenario may be called "[2020] prices".
    boolean oneName = option.shape() == Option.Shape.VALUE && option.placeholder().equals("NAME");
    if (oneName || (!value.startsWith("[") && !value.startsWith("{"))) {
      return new Yaml.Scalar(value, new Source(option.flagName(), text).at(1, from + 1));
    }
    Problems problems = new Problems();
    Yaml parsed = YamlParser.parse(new Source(option.flagName(), value), problems);
    problems.throwIfErrors();
    return parsed;
  }
}
