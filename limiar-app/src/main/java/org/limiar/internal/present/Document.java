package org.limiar.internal.present;

import java.util.List;
import java.util.stream.Stream;
import org.limiar.internal.text.Text;

/** All that one command shows. The subtitle may be {@link Text#EMPTY}. */
public record Document(Text title, Text subtitle, List<Section> sections) {
  public Document {
    sections = List.copyOf(sections);
  }

  public static Document of(Text title, Section... sections) {
    return new Document(title, Text.EMPTY, List.of(sections));
  }

  public Document withSubtitle(Text text) {
    return new Document(title, text, sections);
  }

  /** With more sections at the end. */
  public Document with(Section... more) {
    return new Document(
        title, subtitle, Stream.concat(sections.stream(), Stream.of(more)).toList());
  }

  /** Every block in reading order, those of subsections included. */
  public Stream<Block> blocks() {
    return sections.stream().flatMap(Section::allBlocks);
  }
}
