package org.limiar.internal.text;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.StandardCharsets;
import java.text.Normalizer;
import java.util.Arrays;

/**
 * A text file however it was saved, with composed accents, plain spaces, {@code \n} line ends and
 * no byte-order mark.
 */
public record DecodedText(String text, Charset charset) {
  private static final Charset WINDOWS_1252 = Charset.forName("windows-1252");
  private static final int SAMPLE_BYTES = 400;
  private static final char REPLACEMENT = '\uFFFD';

  /**
   * A byte-order mark decides the encoding. Without one, many zero bytes mean UTF-16; other text is
   * UTF-8 if it is mostly valid as such, and otherwise windows-1252.
   */
  public static DecodedText of(byte[] bytes) {
    Charset charset = charset(bytes);
    String text = new String(bytes, charset);
    if (charset.equals(StandardCharsets.UTF_8) && text.indexOf(REPLACEMENT) >= 0) {
      text = decodeMixed(bytes);
    }
    return new DecodedText(clean(text), charset);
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
    return startsWith(bytes, 0xEF, 0xBB, 0xBF) || isMostlyUtf8(bytes)
        ? StandardCharsets.UTF_8
        : WINDOWS_1252;
  }

  /**
   * Text in windows-1252 rarely forms UTF-8 by chance, so two such characters for each invalid byte
   * are enough.
   */
  private static boolean isMostlyUtf8(byte[] bytes) {
    String text = new String(bytes, StandardCharsets.UTF_8);
    if (text.indexOf(REPLACEMENT) < 0) {
      return true;
    }
    long stray = text.chars().filter(c -> c == REPLACEMENT).count();
    return text.chars().filter(c -> c > 127).count() >= 3 * stray
        || Arrays.equals(bytes, text.getBytes(StandardCharsets.UTF_8));
  }

  /** UTF-8 into which an older program has written some bytes of windows-1252. */
  private static String decodeMixed(byte[] bytes) {
    CharsetDecoder utf8 = StandardCharsets.UTF_8.newDecoder();
    ByteBuffer in = ByteBuffer.wrap(bytes);
    CharBuffer out = CharBuffer.allocate(bytes.length);
    while (utf8.decode(in, out, true).isError()) {
      out.put(new String(new byte[] {in.get()}, WINDOWS_1252));
    }
    return out.flip().toString();
  }

  private static boolean mostlyZero(byte[] bytes, int parity) {
    int sample = Math.min(bytes.length, SAMPLE_BYTES);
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
