package org.limiar.internal.text;

import java.io.Serializable;

/** A place in a source. Lines and columns count from 1; 0 means that there is none to name. */
public record Position(Source source, int line, int column) implements Serializable {
  /** For problems that concern no file. */
  public static final Position NOWHERE = ofFile("");

  /** A file whose text is not at hand. */
  public static Position ofFile(String name) {
    return new Source(name, "").whole();
  }

  @Override
  public String toString() {
    return source.name() + (line > 0 ? ":" + line : "") + (column > 0 ? ":" + column : "");
  }
}
