package org.limiar.internal.data;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.apache.commons.io.input.BoundedInputStream;
import org.limiar.internal.text.Problem;
import org.limiar.internal.text.Source;

/** The XML parts of an xlsx file, never unpacked past what a real workbook would be. */
final class XlsxParts implements Closeable {
  /** What to do at each tag of a part. */
  interface Visitor {
    void visit(String tag, XMLStreamReader xml) throws XMLStreamException;
  }

  private static final long MOST_UNPACKED = 400L << 20;
  private static final long ALWAYS_SAFE = 10L << 20;

  /** Sheets pack about tenfold, and very repetitive ones fiftyfold. */
  private static final int MOST_RATIO = 150;

  private final ZipFile zip;
  private final Source source;
  private final long allowed;
  private long unpacked;

  XlsxParts(byte[] bytes, Source source) throws IOException {
    this.source = source;
    zip = ZipFile.builder().setSeekableByteChannel(new SeekableInMemoryByteChannel(bytes)).get();
    allowed = Math.min(MOST_UNPACKED, Math.max(ALWAYS_SAFE, (long) MOST_RATIO * bytes.length));
  }

  boolean has(String part) {
    return zip.getEntry(part) != null;
  }

  /** Visits the start tags of a part, if it exists; an end tag comes as {@code /tag}. */
  void scan(String part, Visitor visitor) throws IOException, XMLStreamException {
    ZipArchiveEntry entry = zip.getEntry(part);
    if (entry == null) {
      return;
    }
    long size = Math.max(0, entry.getSize());
    if (size > allowed - unpacked) {
      throw Problem.error("D103", source.whole(), allowed >> 20).exception();
    }
    unpacked += size;
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    factory.setProperty("jdk.xml.maxElementDepth", "100");
    // An entry that lies about its size is cut short, and then fails as XML.
    try (InputStream in =
        BoundedInputStream.builder()
            .setInputStream(zip.getInputStream(entry))
            .setMaxCount(size)
            .get()) {
      XMLStreamReader xml = factory.createXMLStreamReader(in);
      while (xml.hasNext()) {
        xml.next();
        if (xml.isStartElement()) {
          visitor.visit(xml.getLocalName(), xml);
        } else if (xml.isEndElement()) {
          visitor.visit("/" + xml.getLocalName(), xml);
        }
      }
    }
  }

  @Override
  public void close() throws IOException {
    zip.close();
  }
}
