package org.limiar.internal.app.render;

import java.util.HashSet;
import java.util.Set;
import org.limiar.internal.text.Spelling;

/** Hands out names that are safe on any file system and distinct even where case is ignored. */
public final class FileNames {
  private static final int LONGEST = 100;

  private final Set<String> taken = new HashSet<>();

  public String next(String id, String extension) {
    String plain = Spelling.fold(id).replaceAll("[^a-z0-9_]+", "-").replaceAll("^-|-$", "");
    String stem = plain.isEmpty() ? "data" : plain.substring(0, Math.min(LONGEST, plain.length()));
    String name = stem + extension;
    for (int n = 2; !taken.add(name); n++) {
      name = stem + "-" + n + extension;
    }
    return name;
  }
}
