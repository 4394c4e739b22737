package org.limiar.internal.data.table;

import java.util.List;
import java.util.stream.Stream;
import org.limiar.internal.text.Message;
import org.limiar.internal.text.Text;

/** A line of the file that is not part of the table. Blank lines are not listed. */
public record SkippedLine(int line, Reason reason, String text) {
  /** Why the line was left out. */
  public enum Reason {
    TITLE,
    REPEATED_HEADER,
    NOTE;

    public Text label() {
      return switch (this) {
        case TITLE -> Message.of("data.title");
        case REPEATED_HEADER -> Message.of("data.repeated_header");
        case NOTE -> Message.of("data.note");
      };
    }
  }

  static Stream<String> titles(List<SkippedLine> lines) {
    return lines.stream().filter(line -> line.reason == Reason.TITLE).map(SkippedLine::text);
  }
}
