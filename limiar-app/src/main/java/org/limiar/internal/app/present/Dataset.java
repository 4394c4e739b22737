package org.limiar.internal.app.present;

import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Tidy data for programs, saved as {@code ID.csv} and shown nowhere. The rows are produced only
 * while the file is written, so there may be millions.
 *
 * <pre>{@code
 * Dataset.of("trace", List.of("strategy", "cycle", "share"), out -> {
 *   for (...) out.row(name, cycle, share);
 * });
 * }</pre>
 *
 * @param columns fixed English names, the same in every language
 */
public record Dataset(String id, List<String> columns, Consumer<Sink> rows) implements Block {
  public static Dataset of(String id, List<String> columns, Consumer<Sink> rows) {
    return new Dataset(id, List.copyOf(columns), rows);
  }

  /** Where the rows go. */
  @FunctionalInterface
  public interface Sink {
    /** Numbers, strings, booleans or {@link Text} (put in English). Null and NaN are blank. */
    void row(@Nullable Object... cells);
  }
}
