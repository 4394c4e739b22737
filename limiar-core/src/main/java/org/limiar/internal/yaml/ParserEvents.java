package org.limiar.internal.yaml;

import org.limiar.internal.text.ProblemException;
import org.limiar.internal.text.Source;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.events.Event;
import org.snakeyaml.engine.v2.parser.ParserImpl;
import org.snakeyaml.engine.v2.scanner.StreamReader;

/**
 * The YAML library's events. Besides its own exceptions, the library lets those of the JDK escape
 * on bad input, so whatever it throws becomes an error at the place where it stopped.
 */
final class ParserEvents {
  private final Source source;
  private final StreamReader reader;
  private final ParserImpl parser;

  ParserEvents(Source source) {
    this.source = source;
    // A buffer that holds the whole text keeps long lines from being copied again and again.
    LoadSettings settings =
        LoadSettings.builder()
            .setCodePointLimit(Integer.MAX_VALUE)
            .setBufferSize(source.text().length() + 2)
            .build();
    reader = new StreamReader(settings, source.text());
    parser = new ParserImpl(settings, reader);
  }

  Event next() {
    try {
      return parser.next();
    } catch (RuntimeException e) {
      throw located(e);
    }
  }

  boolean nextIs(Event.ID kind) {
    try {
      return parser.checkEvent(kind);
    } catch (RuntimeException e) {
      throw located(e);
    }
  }

  private ProblemException located(RuntimeException e) {
    return SyntaxErrors.of(e, SyntaxErrors.position(reader.getMark(), source)).exception();
  }
}
