package org.limiar.internal.read;

import org.limiar.internal.text.Language;
import org.limiar.internal.text.ProblemException;
import org.limiar.internal.text.Source;

/** Finds a model's title without reading the rest, for lists of models that may have errors. */
public final class TitleReader {
  private TitleReader() {}

  /** As the model translates it, if it does; empty if the text has none or is not YAML. */
  public static String of(String text, Language language) {
    try {
      Field file = Field.ofFile(new Source("", text));
      String title = file.get("title").text();
      Field translated = file.get("translations").get(language.code()).get(title);
      return translated.isPresent() ? translated.text() : title;
    } catch (ProblemException e) {
      return "";
    }
  }
}
