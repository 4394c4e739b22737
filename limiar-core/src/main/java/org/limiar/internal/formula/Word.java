package org.limiar.internal.formula;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.limiar.internal.text.Position;

/**
 * A name or a quoted label in a formula.
 *
 * @param start the offset of its first letter
 * @param within the calls that it stands in, the innermost first
 */
public record Word(String text, int start, Use use, List<String> within) {
  /** How a formula uses a word. */
  public enum Use {
    VALUE,
    CALL,
    LABEL
  }

  /**
   * The words of a text, which need not be a sound formula. The names of arguments are left out,
   * and so is a word that follows a value, as in {@code a and b}, {@code 7 days} or {@code a to b}.
   */
  public static List<Word> in(String text) {
    Lexer lexer = new Lexer(text, Position.NOWHERE);
    List<Word> words = new ArrayList<>();
    Deque<String> calls = new ArrayDeque<>();
    boolean afterValue = false;
    while (!lexer.atEnd()) {
      int start = lexer.offset();
      if (lexer.skipsNumber(false)) {
        afterValue = true;
      } else if (lexer.argumentName().isPresent() || lexer.accept("not")) {
        afterValue = false;
      } else if (lexer.seesLabel()) {
        String label = ((Expr.Label) lexer.label().orElseThrow()).text();
        words.add(new Word(label, start + 1, Use.LABEL, List.copyOf(calls)));
        afterValue = true;
      } else if (lexer.name().isEmpty()) {
        char sign = lexer.skip();
        if (sign == '(') {
          calls.push("");
        } else if (sign == ')') {
          calls.poll();
        }
        afterValue = sign == ')';
      } else if (afterValue) {
        afterValue = false;
      } else {
        String name = text.substring(start, Lexer.endOfName(text, start));
        boolean called = lexer.accept("(");
        words.add(new Word(name, start, called ? Use.CALL : Use.VALUE, List.copyOf(calls)));
        if (called) {
          calls.push(name);
        }
        afterValue = !called;
      }
    }
    return words;
  }
}
