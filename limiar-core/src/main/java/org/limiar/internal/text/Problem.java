package org.limiar.internal.text;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/**
 * Something wrong or doubtful in the user's input. The code is stable and is also the key of its
 * message; {@code CODE.hint} takes the same arguments.
 *
 * @param context the strategy, cycle or draw in which it happened
 */
public record Problem(
    Severity severity,
    String code,
    Position position,
    Text message,
    List<Text> context,
    @Nullable Text hint)
    implements Serializable {

  /** Only an error stops the work. */
  public enum Severity {
    ERROR,
    WARNING,
    NOTE;

    public Text label() {
      return switch (this) {
        case ERROR -> Message.of("text.error");
        case WARNING -> Message.of("text.warning");
        case NOTE -> Message.of("text.note");
      };
    }
  }

  private static final int MAX_QUOTE_WIDTH = 160;

  public static Problem of(Severity severity, Code code, Position position, Object... arguments) {
    String hint = code + ".hint";
    return new Problem(
        severity,
        code.id(),
        position,
        Message.of(code.id(), arguments),
        List.of(),
        Bundles.has(hint) ? Message.of(hint, arguments) : null);
  }

  public Problem withHint(Text newHint) {
    return new Problem(severity, code, position, message, context, newHint);
  }

  /** Replaces the hint by "did you mean", if one of {@code known} is close to {@code written}. */
  public Problem suggesting(String written, Iterable<String> known) {
    return Spelling.closest(written, known)
        .map(name -> withHint(Message.of("text.did_you_mean", name)))
        .orElse(this);
  }

  public Problem within(Text circumstance) {
    List<Text> longer = new ArrayList<>(context);
    longer.add(circumstance);
    return new Problem(severity, code, position, message, List.copyOf(longer), hint);
  }

  public boolean is(Code other) {
    return code.equals(other.id());
  }

  public boolean isError() {
    return severity == Severity.ERROR;
  }

  /** For {@code throw problem.exception()}. */
  public ProblemException exception() {
    return new ProblemException(List.of(this));
  }

  /** The message with its context in brackets. */
  public String sentence(Language language) {
    StringJoiner where = new StringJoiner(", ", " (", ")").setEmptyValue("");
    context.forEach(circumstance -> where.add(circumstance.in(language)));
    return message.in(language) + where;
  }

  /** Place, severity, code and sentence on one line. */
  public String headline(Language language) {
    String place = position.source().name().isEmpty() ? "" : position + ": ";
    return place + severity.label().in(language) + " " + code + ": " + sentence(language);
  }

  /** The headline, the source line with a caret, and the hint, all with the file's own names. */
  public String describe(Language language) {
    StringBuilder out = new StringBuilder(headline(language.plain()));
    String line = position.source().line(position.line());
    if (!line.isBlank()) {
      int from = position.column() > MAX_QUOTE_WIDTH ? position.column() - MAX_QUOTE_WIDTH / 2 : 0;
      from = Math.min(from, line.length());
      String quote = line.substring(from, Math.min(line.length(), from + MAX_QUOTE_WIDTH));
      String number = "   " + position.line();
      out.append('\n').append(number).append(" | ").append(quote.replaceAll("\\p{Cc}", " "));
      if (position.column() > 0) {
        out.append('\n').append(" ".repeat(number.length())).append(" | ");
        out.append(" ".repeat(Math.max(0, position.column() - 1 - from))).append('^');
      }
    }
    if (hint != null) {
      out.append("\n   ").append(Message.of("text.hint", hint).in(language.plain()));
    }
    return out.toString();
  }
}
