package org.limiar.internal.app.analysis.check;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.limiar.internal.app.present.Block;
import org.limiar.internal.app.present.Document;
import org.limiar.internal.app.present.Json;
import org.limiar.internal.app.present.Output;
import org.limiar.internal.app.present.Section;
import org.limiar.internal.app.present.Table;
import org.limiar.internal.text.Bundles;
import org.limiar.internal.text.Message;
import org.limiar.internal.text.Position;
import org.limiar.internal.text.Text;
import org.limiar.internal.text.code.AuditCodes;

/** What a code means, taken from its messages with their blanks left open. */
public record CodeExplanation(String code) {
  private static final Object[] BLANKS = Collections.nCopies(10, "…").toArray();

  /** Every code of every bundle, in order. */
  static List<CodeExplanation> all() {
    return IntStream.rangeClosed('A', 'Z')
        .mapToObj(letter -> Bundles.keys("codes-" + (char) letter))
        .flatMap(Set::stream)
        .filter(key -> key.matches("[A-Z]\\d{3}"))
        .sorted()
        .map(CodeExplanation::new)
        .toList();
  }

  /** Throws if there is no such code. */
  public static CodeExplanation of(String typed, Position at) {
    CodeExplanation explanation = new CodeExplanation(typed.strip().toUpperCase(Locale.ROOT));
    if (!all().contains(explanation)) {
      throw AuditCodes.UNKNOWN_CODE.exception(at, typed);
    }
    return explanation;
  }

  /** All codes, a table for each family. */
  public static Output index() {
    List<Section> sections = new ArrayList<>();
    for (List<CodeExplanation> family : families()) {
      Table.Builder table =
          Table.builder("codes-" + family.get(0).letter(), Text.EMPTY)
              .columns("explain.code", "explain.meaning");
      family.forEach(one -> table.row(Text.of(one.code), one.meaning()));
      sections.add(Section.of(family.get(0).family(), table.build()));
    }
    return new Output(
        new Document(Message.of("explain.title"), Text.EMPTY, sections),
        Json.object("codes", all().stream().map(CodeExplanation::json).toList()));
  }

  /** The codes by their letter. */
  static List<List<CodeExplanation>> families() {
    Map<String, List<CodeExplanation>> byLetter = new TreeMap<>();
    all().forEach(one -> byLetter.computeIfAbsent(one.letter(), k -> new ArrayList<>()).add(one));
    return List.copyOf(byLetter.values());
  }

  Text family() {
    String key = "explain.family." + letter();
    return Bundles.has(key)
        ? Message.of("explain.lettered", letter(), Message.of(key))
        : Text.of(letter());
  }

  Text meaning() {
    return general(code);
  }

  Optional<Text> why() {
    return Bundles.has(code + ".why") ? Optional.of(Message.of(code + ".why")) : Optional.empty();
  }

  Text fix() {
    return general(code + ".hint");
  }

  public Output output() {
    List<Block.Fact> facts = new ArrayList<>();
    facts.add(Block.fact("explain.meaning", meaning()));
    why().ifPresent(why -> facts.add(Block.fact("check.why", why)));
    facts.add(Block.fact("explain.fix", fix()));
    Document document = Document.of(Text.of(code), Section.of(Text.EMPTY, Block.facts(facts)));
    return new Output(document.withSubtitle(family()), json());
  }

  /** A message that is mostly blanks has a sentence of its own, {@code explain.KEY}. */
  private static Text general(String key) {
    return Message.of(Bundles.has("explain." + key) ? "explain." + key : key, BLANKS);
  }

  private String letter() {
    return code.substring(0, 1);
  }

  private Map<String, Object> json() {
    return Json.object("code", code, "meaning", meaning(), "why", why(), "hint", fix());
  }
}
