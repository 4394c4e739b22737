package org.limiar.internal.app.spreadsheet;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamException;

/**
 * The rules of ECMA-376 that hold for every part of an xlsx file: relationships, namespaces and
 * escapes. POI has them too, but its package and string classes are slow to load.
 */
final class XlsxParts {
  /**
   * A link from one part to another.
   *
   * @param type the last word of its URI, which is the same in strict and transitional files
   */
  record Relationship(String id, String type, String part) {}

  /** Transitional, strict, and none, as some small writers leave it. */
  private static final Set<String> SPREADSHEET =
      Set.of(
          "http://schemas.openxmlformats.org/spreadsheetml/2006/main",
          "http://purl.oclc.org/ooxml/spreadsheetml/main",
          "");

  private static final String COMPATIBILITY =
      "http://schemas.openxmlformats.org/markup-compatibility/2006";
  private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");

  private XlsxParts() {}

  /** The links that start at {@code part}, or at the package if that is empty. */
  static List<Relationship> relationships(Archive archive, String part)
      throws IOException, XMLStreamException {
    String folder = part.substring(0, part.lastIndexOf('/') + 1);
    List<Relationship> found = new ArrayList<>();
    archive.read(
        folder + "_rels/" + part.substring(folder.length()) + ".rels",
        xml -> {
          while (xml.nextElement(0)) {
            if (xml.name().equals("Relationship")
                && !xml.attribute("TargetMode").equals("External")) {
              String type = xml.attribute("Type");
              String word = type.substring(type.lastIndexOf('/') + 1);
              String target = resolved(folder, xml.attribute("Target").replace('\\', '/'));
              found.add(new Relationship(xml.attribute("Id"), word, target));
            }
          }
        });
    return found;
  }

  private static String resolved(String folder, String target) {
    Deque<String> path = new ArrayDeque<>();
    for (String step : (target.startsWith("/") ? target : folder + target).split("/", -1)) {
      if (step.equals("..")) {
        path.pollLast();
      } else if (!step.isEmpty() && !step.equals(".")) {
        path.add(step);
      }
    }
    return String.join("/", path);
  }

  /** The part that the first link of a type leads to, or {@code otherwise}. */
  static String part(List<Relationship> links, String type, String otherwise) {
    return links.stream()
        .filter(link -> link.type().equals(type))
        .map(Relationship::part)
        .findFirst()
        .orElse(otherwise);
  }

  /** The relationship that the present element names. */
  static String relationshipId(XmlCursor xml) {
    String id =
        xml.attribute("http://schemas.openxmlformats.org/officeDocument/2006/relationships", "id");
    return id.isEmpty()
        ? xml.attribute("http://purl.oclc.org/ooxml/officeDocument/relationships", "id")
        : id;
  }

  /**
   * Like {@link XmlCursor#nextElement}, but passes over extensions, which reuse the standard's
   * names. Of alternative contents it takes the fallback.
   */
  static boolean next(XmlCursor xml, int outer) throws XMLStreamException {
    while (xml.nextElement(outer)) {
      if (SPREADSHEET.contains(xml.namespace()) && !xml.name().equals("extLst")) {
        return true;
      }
      if (!xml.namespace().equals(COMPATIBILITY) || xml.name().equals("Choice")) {
        xml.skip();
      }
    }
    return false;
  }

  /** The runs of a shared or inline string, without their phonetic guides. */
  static String richText(XmlCursor xml) throws XMLStreamException {
    StringBuilder text = new StringBuilder();
    for (int string = xml.depth(); next(xml, string); ) {
      if (xml.name().equals("rPh")) {
        xml.skip();
      } else if (xml.name().equals("t")) {
        XmlCursor.checkLength(text.append(unescaped(xml.text())).length());
      }
    }
    return text.toString();
  }

  /** {@code _x000A_} is a line break, and {@code _x005F_} an underscore that starts no escape. */
  static String unescaped(String text) {
    return text.contains("_x") ? ESCAPE.matcher(text).replaceAll(XlsxParts::letter) : text;
  }

  private static String letter(MatchResult escape) {
    return Matcher.quoteReplacement(Character.toString(Integer.parseInt(escape.group(1), 16)));
  }

  static boolean isTrue(String written) {
    return written.strip().equals("1") || written.strip().equalsIgnoreCase("true");
  }
}
