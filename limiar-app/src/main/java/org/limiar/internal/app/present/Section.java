package org.limiar.internal.app.present;

import java.util.List;
import java.util.stream.Stream;
import org.limiar.internal.text.Text;

/**
 * A heading, its blocks, then its subsections. The heading may be {@link Text#EMPTY}. A section
 * with nothing to show in some medium is left out there, heading and all.
 *
 * @param inTerminal false for what only pages and files hold
 */
public record Section(
    Text heading, List<Block> blocks, List<Section> subsections, boolean inTerminal) {
  public Section {
    blocks = List.copyOf(blocks);
    subsections = List.copyOf(subsections);
  }

  public static Section of(Text heading, Block... blocks) {
    return of(heading, List.of(blocks));
  }

  public static Section of(Text heading, List<? extends Block> blocks) {
    return new Section(heading, List.copyOf(blocks), List.of(), true);
  }

  /** With more blocks at the end. */
  public Section with(Block... more) {
    return new Section(
        heading, Stream.concat(blocks.stream(), Stream.of(more)).toList(), subsections, inTerminal);
  }

  public Section withSubsections(List<Section> more) {
    return new Section(
        heading, blocks, Stream.concat(subsections.stream(), more.stream()).toList(), inTerminal);
  }

  /** Kept out of the terminal. */
  public Section reportOnly() {
    return new Section(heading, blocks, subsections, false);
  }

  /** Its own blocks, then those of its subsections. */
  public Stream<Block> allBlocks() {
    return Stream.concat(blocks.stream(), subsections.stream().flatMap(Section::allBlocks));
  }
}
