package org.limiar.internal.app.web;

import java.nio.charset.StandardCharsets;
import java.util.Optional;
import org.limiar.internal.text.DecodedText;

/** The page edits plain text; a file keeps the line ends and encoding that its owner gave it. */
final class Encoding {
  private static final String ORDER_MARK = "\uFEFF";

  private Encoding() {}

  /** In UTF-8 for a new file, and where the old encoding lacks a character. */
  static byte[] like(Optional<byte[]> saved, String text) {
    if (saved.isEmpty()) {
      return text.getBytes(StandardCharsets.UTF_8);
    }
    DecodedText old = DecodedText.of(saved.get());
    if (old.text().equals(text)) {
      return saved.get();
    }
    String written = new String(saved.get(), old.charset());
    String lineEnd = written.contains("\r\n") ? "\r\n" : written.contains("\r") ? "\r" : "\n";
    String styled =
        (written.startsWith(ORDER_MARK) ? ORDER_MARK : "") + text.replace("\n", lineEnd);
    byte[] bytes = styled.getBytes(old.charset());
    return DecodedText.of(bytes).text().equals(text)
        ? bytes
        : styled.getBytes(StandardCharsets.UTF_8);
  }
}
