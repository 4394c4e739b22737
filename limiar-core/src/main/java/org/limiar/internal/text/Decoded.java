package org.limiar.internal.text;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.text.Normalizer;

/**
 * A text file however it was saved, with composed accents, plain spaces, {@code \n} line ends and
 * no byte-order mark.
 */
public record Decoded(String text, Charset charset) {
  private static final Charset WINDOWS_1252 = Charset.forName("windows-1252");
  private static final int SAMPLE = 400;

  /** Follows a byte-order mark; else UTF-16 by its zero bytes, valid UTF-8, or windows-1252. */
  public static Decoded of(byte[] bytes) {
    Charset charset = charset(bytes);
    return new Decoded(clean(new String(bytes, charset)), charset);
  }

  /** The same cleaning for text that is already decoded. */
  public static String clean(String text) {
    String plain =
        text.replace("\r\n", "\n")
            .replace('\r', '\n')
            .replace("\uFEFF", "")
            .replace("\u200B", "")
            .replace('\u00A0', ' ')
            .replace('\u202F', ' ');
    // DOS editors end a file with Ctrl-Z.
    String whole = plain.endsWith("\032") ? plain.substring(0, plain.length() - 1) : plain;
    return Normalizer.normalize(whole, Normalizer.Form.NFC);
  }

  private static Charset charset(byte[] bytes) {
    if (startsWith(bytes, 0xFF, 0xFE, 0, 0)) {
      return Charset.forName("UTF-32LE");
    }
    if (startsWith(bytes, 0, 0, 0xFE, 0xFF)) {
      return Charset.forName("UTF-32BE");
    }
    if (startsWith(bytes, 0xFF, 0xFE) || mostlyZero(bytes, 1)) {
      return StandardCharsets.UTF_16LE;
    }
    if (startsWith(bytes, 0xFE, 0xFF) || mostlyZero(bytes, 0)) {
      return StandardCharsets.UTF_16BE;
    }
    return startsWith(bytes, 0xEF, 0xBB, 0xBF) || isUtf8(bytes)
        ? StandardCharsets.UTF_8
        : WINDOWS_1252;
  }

  private static boolean isUtf8(byte[] bytes) {
    try {
      StandardCharsets.UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes));
      return true;
    } catch (CharacterCodingException e) {
      return false;
    }
  }

  private static boolean mostlyZero(byte[] bytes, int parity) {
    int sample = Math.min(bytes.length, SAMPLE);
    int zeros = 0;
    for (int i = parity; i < sample; i += 2) {
      zeros += bytes[i] == 0 ? 1 : 0;
    }
    return zeros > sample / 4;
  }

  private static boolean startsWith(byte[] bytes, int... prefix) {
    for (int i = 0; i < prefix.length; i++) {
      if (i >= bytes.length || (bytes[i] & 0xFF) != prefix[i]) {
        return false;
      }
    }
    return true;
  }
}
