package org.limiar.properties;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a name stands for, in the file or in a set. */
sealed interface Definition {
  /** The key of the file under which it is written. */
  String section();

  Object yaml();

  /**
   * @param range the limits as formulas, which may use the parameter's own name
   * @param percent whether to write the range as ±20%, which the limits then equal
   * @param distribution a law whose mean is the value times {@code bias}
   */
  record Parameter(String value, List<String> range, boolean percent, @Nullable String distribution)
      implements Definition {
    static Parameter plain(String value) {
      return new Parameter(value, List.of(), false, null);
    }

    @Override
    public String section() {
      return "parameters";
    }

    @Override
    public Object yaml() {
      Block block = Block.of("value", value);
      if (!range.isEmpty()) {
        block.put("range", percent ? "±20%" : range);
      }
      if (distribution != null) {
        block.put("distribution", distribution);
      }
      return block.entries().size() == 1 ? value : block;
    }
  }

  /** In a set, it may also replace a parameter, and use its own name for the earlier value. */
  record Formula(String text) implements Definition {
    @Override
    public String section() {
      return "formulas";
    }

    @Override
    public Object yaml() {
      return text;
    }
  }

  /** A table or a curve. */
  record Function(String section, Block yaml) implements Definition {}
}
