package org.limiar.internal.app.spreadsheet;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import javax.xml.stream.XMLStreamException;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.apache.commons.io.input.BoundedInputStream;
import org.limiar.internal.text.Source;
import org.limiar.internal.text.code.DataCodes;
import org.limiar.internal.text.code.InputCodes;

/** The XML parts of an xlsx or ods file, with a limit on how much is unpacked. */
final class Archive implements Closeable {
  /** Reads one part, from before its first element to its end. */
  interface PartReader {
    void read(XmlCursor xml) throws XMLStreamException;
  }

  private static final long MOST_UNPACKED = 400L << 20;
  private static final long ALWAYS_SAFE = 10L << 20;

  /** Sheets pack about tenfold, and very repetitive ones fiftyfold. */
  private static final int MOST_RATIO = 150;

  private final ZipFile zip;
  private final Map<String, ZipArchiveEntry> entries = new HashMap<>();
  private final Source source;
  private final long allowed;
  private long unpacked;

  Archive(byte[] bytes, Source source) throws IOException {
    this.source = source;
    zip = ZipFile.builder().setSeekableByteChannel(new SeekableInMemoryByteChannel(bytes)).get();
    zip.getEntries().asIterator().forEachRemaining(e -> entries.putIfAbsent(key(e.getName()), e));
    allowed = Math.min(MOST_UNPACKED, Math.max(ALWAYS_SAFE, (long) MOST_RATIO * bytes.length));
  }

  /** Part names are URI paths, and are the same in any case (ECMA-376, part 2). */
  private static String key(String part) {
    String path = part.replace('\\', '/').replaceAll("%(?!\\p{XDigit}{2})", "%25");
    return URLDecoder.decode(path.replace("+", "%2B"), StandardCharsets.UTF_8)
        .replaceFirst("^/", "")
        .toLowerCase(Locale.ROOT);
  }

  long unpackedSize() {
    return entries.values().stream().mapToLong(ZipArchiveEntry::getSize).sum();
  }

  boolean has(String part) {
    return entries.containsKey(key(part));
  }

  /** Does nothing if there is no such part. */
  void read(String part, PartReader reader) throws IOException, XMLStreamException {
    ZipArchiveEntry entry = entries.get(key(part));
    if (entry == null) {
      return;
    }
    if (entry.getGeneralPurposeBit().usesEncryption()) {
      throw InputCodes.PASSWORD.exception(source.whole());
    }
    long size = Math.max(0, entry.getSize());
    if (size > allowed - unpacked) {
      throw DataCodes.UNPACKS_TOO_LARGE.exception(source.whole(), allowed >> 20);
    }
    unpacked += size;
    // An entry that lies about its size is cut short, and then fails as XML.
    var bounded = BoundedInputStream.builder().setMaxCount(size);
    try (InputStream in = bounded.setInputStream(zip.getInputStream(entry)).get()) {
      CheckedInputStream checked = new CheckedInputStream(in, new CRC32());
      reader.read(new XmlCursor(checked));
      // Damage can change a digit and leave the XML sound.
      if (checked.getChecksum().getValue() != entry.getCrc()) {
        throw new IOException("a part's checksum is wrong");
      }
    }
  }

  @Override
  public void close() throws IOException {
    zip.close();
  }
}
