package org.limiar.internal.app.present;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Builds the objects of {@code --json}, which keep their keys in order.
 *
 * <p>A value is a {@link Map}, an {@link Iterable}, an array, a number, a string, a boolean, null,
 * an {@link Optional} or {@link OptionalDouble}, an enum (its name in lower case), a {@link Figure}
 * (its value), a {@link Problem} (its headline) or other {@link Text}. Words are put in English,
 * and a number that is not finite becomes null.
 */
public final class Json {
  private Json() {}

  /** {@code object("name", name, "icer", icer)}. More entries may be put in the result. */
  public static Map<String, Object> object(@Nullable Object... keysAndValues) {
    Map<String, Object> object = new LinkedHashMap<>();
    for (int i = 0; i < keysAndValues.length; i += 2) {
      if (!(keysAndValues[i] instanceof String key) || i + 1 == keysAndValues.length) {
        throw new IllegalArgumentException("no key and value at " + i);
      }
      Object value = keysAndValues[i + 1];
      object.put(key, value == null ? Optional.empty() : value);
    }
    return object;
  }

  /** The entries of each object in turn. */
  @SafeVarargs
  public static Map<String, Object> merged(Map<String, Object>... objects) {
    Map<String, Object> merged = new LinkedHashMap<>();
    for (Map<String, Object> object : objects) {
      merged.putAll(object);
    }
    return merged;
  }

  public static Map<String, Object> byName(List<String> names, double[] values) {
    return byName(names, i -> values[i]);
  }

  /** Each name with the value at its index. */
  public static Map<String, Object> byName(List<String> names, IntFunction<Object> value) {
    Map<String, Object> object = new LinkedHashMap<>();
    for (int i = 0; i < names.size(); i++) {
      object.put(names.get(i), value.apply(i));
    }
    return object;
  }

  /** The value of each item. */
  public static <T> List<Object> list(List<T> items, Function<T, Object> value) {
    return items.stream().map(value).toList();
  }

  /** The value at each index from 0 to {@code count} - 1. */
  public static List<Object> list(int count, IntFunction<Object> value) {
    return IntStream.range(0, count).mapToObj(value).toList();
  }
}
