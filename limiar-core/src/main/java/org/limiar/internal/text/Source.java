package org.limiar.internal.text;

import java.io.Serializable;

/**
 * The decoded text of a file, or of something typed on the command line.
 *
 * @param name as the user would know it, usually the path they gave
 */
public record Source(String name, String text) implements Serializable {
  /** Line {@code number}, from 1; empty past the end. */
  public String line(int number) {
    return text.lines().skip(Math.max(0, number - 1)).findFirst().orElse("");
  }

  public Position at(int line, int column) {
    return new Position(this, line, column);
  }

  /** The file as a whole. */
  public Position whole() {
    return new Position(this, 0, 0);
  }

  @Override
  public String toString() {
    return name;
  }
}
