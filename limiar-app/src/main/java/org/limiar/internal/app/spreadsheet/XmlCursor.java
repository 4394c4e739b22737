package org.limiar.internal.app.spreadsheet;

import java.io.IOException;
import java.io.InputStream;
import java.util.Objects;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.apache.commons.io.input.XmlStreamReader;

/** Walks the elements of an XML stream. It reads no DTD, so it expands and fetches nothing. */
final class XmlCursor {
  /** Excel allows 32,767 letters in a cell; this only keeps one text from filling the memory. */
  static final int LONGEST_TEXT = 1 << 20;

  private final XMLStreamReader xml;
  private int depth;

  XmlCursor(InputStream in) throws IOException, XMLStreamException {
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    factory.setProperty("jdk.xml.maxElementDepth", "100");
    // Given bytes, the JDK's parser prints its own complaint about those that it cannot decode.
    xml = factory.createXMLStreamReader(XmlStreamReader.builder().setInputStream(in).get());
  }

  /** How many elements are open, the present one included. */
  int depth() {
    return depth;
  }

  /**
   * Moves to the next element, at any level, inside the one that is open at depth {@code outer}.
   */
  boolean nextElement(int outer) throws XMLStreamException {
    while (nextContent(outer)) {
      if (xml.isStartElement()) {
        return true;
      }
    }
    return false;
  }

  /** Like {@link #nextElement}, but stops at pieces of text too. */
  boolean nextContent(int outer) throws XMLStreamException {
    while (depth >= outer && xml.hasNext()) {
      switch (xml.next()) {
        case XMLStreamConstants.START_ELEMENT -> {
          depth++;
          return true;
        }
        case XMLStreamConstants.CHARACTERS, XMLStreamConstants.CDATA -> {
          return true;
        }
        case XMLStreamConstants.END_ELEMENT -> depth--;
        case XMLStreamConstants.ENTITY_REFERENCE -> throw new XMLStreamException("an entity");
        default -> {}
      }
    }
    return false;
  }

  boolean isText() {
    return !xml.isStartElement();
  }

  /** The piece of text at which {@link #nextContent} stopped. */
  String piece() {
    return xml.getText();
  }

  /** Reads to the end of the present element, and gives the text in it. */
  String text() throws XMLStreamException {
    StringBuilder text = new StringBuilder();
    for (int element = depth; nextContent(element); ) {
      if (isText()) {
        checkLength(text.append(piece()).length());
      }
    }
    return text.toString();
  }

  static void checkLength(long letters) throws XMLStreamException {
    if (letters > LONGEST_TEXT) {
      throw new XMLStreamException("a text is too long for a cell");
    }
  }

  /** Passes all that the present element holds. */
  void skip() throws XMLStreamException {
    int element = depth;
    while (nextContent(element)) {
      // Nothing is kept.
    }
  }

  String name() {
    return xml.getLocalName();
  }

  String namespace() {
    return Objects.requireNonNullElse(xml.getNamespaceURI(), "");
  }

  /** An attribute without a namespace; empty if it is absent. */
  String attribute(String name) {
    return attribute("", name);
  }

  String attribute(String namespace, String name) {
    for (int i = 0; i < xml.getAttributeCount(); i++) {
      if (xml.getAttributeLocalName(i).equals(name)
          && namespace.equals(Objects.requireNonNullElse(xml.getAttributeNamespace(i), ""))) {
        return xml.getAttributeValue(i);
      }
    }
    return "";
  }
}
