package org.limiar.internal.app.render;

import org.limiar.internal.app.present.Document;
import org.limiar.internal.text.Language;
import org.limiar.internal.text.Text;

/**
 * A document in the reader's language. This is the one place where a model's own translations are
 * applied; every medium starts from here.
 */
public record TranslatedDocument(Document document, Language language) {
  public TranslatedDocument {
    language = language.with(document.translations());
  }

  /** For a text that goes with the document but is shown outside it. */
  public String words(Text text) {
    return text.in(language);
  }
}
