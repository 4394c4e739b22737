package org.limiar.internal.text;

import java.io.Serializable;

/** Something to show, not yet put into a language. */
public interface Text extends Serializable {
  Text EMPTY = of("");

  String in(Language language);

  /** The user's own words, which no language changes. */
  static Text of(String words) {
    return new Verbatim(words);
  }

  /** See {@link Text#of}. */
  record Verbatim(String words) implements Text {
    @Override
    public String in(Language language) {
      return words;
    }
  }
}
