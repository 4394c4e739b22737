package org.limiar.internal.finding;

import org.limiar.internal.text.Language;
import org.limiar.internal.text.Message;
import org.limiar.internal.text.Problem;
import org.limiar.internal.text.Text;

/** The error of a rerun, as the end of a sentence. */
public record RerunError(Problem error) implements Text {
  @Override
  public String in(Language language) {
    int line = error.position().line();
    String why = error.sentence(language);
    return (line > 0
            ? Message.of("audit.stops_at", why, Integer.toString(line))
            : Message.of("audit.stops", why))
        .in(language);
  }
}
