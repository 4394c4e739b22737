package org.limiar.internal.read;

import org.limiar.internal.text.Language;
import org.limiar.internal.text.Position;
import org.limiar.internal.text.Problems;
import org.limiar.internal.text.Source;
import org.limiar.internal.yaml.Yaml;
import org.limiar.internal.yaml.YamlParser;

/** Finds a model's title without reading the rest, for lists of models that may have errors. */
public final class TitleReader {
  private TitleReader() {}

  /** As the model translates it, if it does; empty if the text has none or is not YAML. */
  public static String of(String text, Language language) {
    Problems ignored = new Problems();
    return ignored
        .attempt(
            () -> {
              Yaml yaml = YamlParser.parse(new Source("", text), ignored);
              Field file = new Field(new ReadContext(ignored), "", Position.NOWHERE, yaml);
              String title = file.get("title").text();
              Field translated = file.get("translations").get(language.code()).get(title);
              return translated.isPresent() ? translated.text() : title;
            })
        .orElse("");
  }
}
