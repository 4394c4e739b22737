package org.limiar.internal.data.labels;

import java.util.Collection;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.limiar.internal.text.Spelling;

/** Compares headings and labels as a reader would. */
public final class LabelText {
  /** What an accented letter becomes when a file is saved in the wrong encoding. */
  private static final char LOST = '\uFFFD';

  private static final int MOST_LISTED = 12;

  private LabelText() {}

  /** Without case, accents, spaces and underscores. */
  public static String key(String name) {
    String folded = Spelling.fold(name);
    StringBuilder key = new StringBuilder(folded.length());
    for (int i = 0; i < folded.length(); i++) {
      char letter = folded.charAt(i);
      if (letter != '_' && !Character.isWhitespace(letter)) {
        key.append(letter);
      }
    }
    return key.toString();
  }

  /** Whether the keys are equal, a lost accent standing for any letter. */
  public static boolean same(String one, String other) {
    String a = key(one);
    String b = key(other);
    if (a.length() != b.length()) {
      return false;
    }
    for (int i = 0; i < a.length(); i++) {
      if (a.charAt(i) != b.charAt(i) && a.charAt(i) != LOST && b.charAt(i) != LOST) {
        return false;
      }
    }
    return true;
  }

  /** The first few names in quotes, for a message. */
  public static String listed(Collection<String> names) {
    Stream<String> quoted = names.stream().limit(MOST_LISTED).map(name -> '"' + name + '"');
    return quoted.collect(Collectors.joining(", ")) + (names.size() > MOST_LISTED ? ", …" : "");
  }
}
