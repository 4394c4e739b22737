package org.limiar.internal.app.present;

import java.util.List;
import java.util.stream.Stream;
import org.limiar.internal.text.Text;
import org.limiar.internal.text.Translations;

/** All that one command shows. The subtitle may be {@link Text#EMPTY}. */
public record Document(
    Text title, Text subtitle, List<Section> sections, Translations translations) {
  public Document(Text title, Text subtitle, List<Section> sections) {
    this(title, subtitle, sections, Translations.NONE);
  }

  public Document {
    sections = List.copyOf(sections);
  }

  public static Document of(Text title, Section... sections) {
    return new Document(title, Text.EMPTY, List.of(sections));
  }

  public Document withSubtitle(Text text) {
    return new Document(title, text, sections, translations);
  }

  /** With more sections at the end. */
  public Document with(Section... more) {
    return new Document(
        title, subtitle, Stream.concat(sections.stream(), Stream.of(more)).toList(), translations);
  }

  /** Every block in reading order, those of subsections included. */
  public Stream<Block> blocks() {
    return sections.stream().flatMap(Section::allBlocks);
  }
}
