package org.limiar.internal.data;

import java.nio.charset.Charset;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.limiar.internal.text.Decoded;
import org.limiar.internal.text.Position;
import org.limiar.internal.text.Problem;
import org.limiar.internal.text.Source;

/** A file split into grids, by what it holds and whatever its name says. */
record Opened(Source source, String format, String encoding, List<Grid> grids) {
  static Opened of(String name, byte[] bytes, TableOptions options) {
    Decoded decoded = decode(name, bytes, options.encoding());
    Source source = new Source(name, decoded.text());
    return new Opened(
        source,
        "text",
        decoded.charset().name(),
        List.of(TextGrid.of(source, options.separator())));
  }

  private static Decoded decode(String name, byte[] bytes, @Nullable String encoding) {
    if (encoding == null) {
      return Decoded.of(bytes);
    }
    try {
      Charset charset = Charset.forName(encoding);
      return new Decoded(Decoded.clean(new String(bytes, charset)), charset);
    } catch (IllegalArgumentException e) {
      throw Problem.error(
              "D110",
              Position.ofFile(name),
              "encoding",
              encoding,
              "utf-8 windows-1252 utf-16 ibm850 x-MacRoman")
          .exception();
    }
  }
}
