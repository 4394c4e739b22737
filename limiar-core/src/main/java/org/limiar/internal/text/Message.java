package org.limiar.internal.text;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;

/**
 * An entry of the bundles with its arguments.
 *
 * <p>A pattern holds {@code {0}} for an argument and {@code {0?one|many}} for a word that agrees
 * with a count. An argument is a {@link Text}, a number (see {@link Figure#of}), a collection
 * (joined as "a, b and c") or the user's words.
 */
public record Message(String key, List<Object> arguments) implements Text {
  public static Message of(String key, Object... arguments) {
    return new Message(key, List.of(arguments));
  }

  @Override
  public String in(Language language) {
    String pattern = Bundles.pattern(key, language);
    StringBuilder out = new StringBuilder();
    int at = 0;
    while (at < pattern.length()) {
      if (!isPlaceholder(pattern, at)) {
        out.append(pattern.charAt(at++));
        continue;
      }
      int end = pattern.indexOf('}', at);
      Object argument = arguments.get(pattern.charAt(at + 1) - '0');
      if (end == at + 2) {
        out.append(show(argument, language));
      } else {
        int bar = pattern.indexOf('|', at);
        out.append(pattern, isOne(argument) ? at + 3 : bar + 1, isOne(argument) ? bar : end);
      }
      at = end + 1;
    }
    return out.toString();
  }

  private static boolean isPlaceholder(String pattern, int at) {
    return pattern.charAt(at) == '{'
        && at + 2 < pattern.length()
        && Character.isDigit(pattern.charAt(at + 1))
        && (pattern.charAt(at + 2) == '}' || pattern.charAt(at + 2) == '?');
  }

  private static boolean isOne(Object argument) {
    return (argument instanceof Number number && number.doubleValue() == 1)
        || (argument instanceof Figure figure && figure.value() == 1)
        || (argument instanceof Collection<?> items && items.size() == 1);
  }

  private static String show(Object argument, Language language) {
    if (argument instanceof Text text) {
      return text.in(language);
    }
    if (argument instanceof Number number) {
      return Figure.of(number.doubleValue()).in(language);
    }
    if (argument instanceof Collection<?> items) {
      List<String> shown = new ArrayList<>();
      for (Object item : items) {
        shown.add(show(item, language));
      }
      if (shown.size() < 2) {
        return String.join("", shown);
      }
      String last = shown.remove(shown.size() - 1);
      return Message.of("text.and", String.join(", ", shown), last).in(language);
    }
    return language.translate(argument.toString());
  }
}
