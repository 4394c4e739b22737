package org.limiar.internal.yaml;

import java.util.regex.Pattern;
import org.limiar.internal.text.Position;

/** Word processors curl the quotes around a value, and YAML then takes them for text. */
final class CurlyQuotes {
  private static final Pattern WRAPPED = Pattern.compile("“[^“”]*”|‘[^‘’]*’");

  private CurlyQuotes() {}

  static Yaml.Scalar removed(Yaml.Scalar scalar) {
    String text = scalar.text();
    if (!(text.endsWith("”") || text.endsWith("’")) || !WRAPPED.matcher(text).matches()) {
      return scalar;
    }
    Position at = scalar.position();
    return new Yaml.Scalar(
        text.substring(1, text.length() - 1), at.source().at(at.line(), at.column() + 1));
  }

  static boolean areOpen(String text) {
    return text.startsWith("“") && !text.contains("”");
  }
}
