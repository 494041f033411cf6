package org.patina.table;

import java.io.IOException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.patina.engine.Refusal;

/**
 * Streams the elements of one part of a workbook. Names are matched without their namespace, which
 * differs between the format's transitional and strict forms.
 */
final class XmlPart implements AutoCloseable {
  private static final int DEEPEST = 100;
  private static final String LIMITS = "http://www.oracle.com/xml/jaxp/properties/";
  private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");

  /** An escape takes seven characters for one. */
  private static final int LONGEST_TEXT = 7 * Limits.CELL_LENGTH;

  private final Archive archive;
  private final String part;
  private final Metered bytes;
  private final Rationed text;
  private final XMLStreamReader xml;
  private final StringBuilder gathered = new StringBuilder();
  private int depth;

  XmlPart(Archive archive, String part, Metered bytes) throws IOException {
    this.archive = archive;
    this.part = part;
    this.bytes = bytes;
    this.text = new Rationed(TextDecoder.open(bytes));
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    // With no DTD these would count only the likes of &amp;, of which a long sheet has many.
    factory.setProperty(LIMITS + "totalEntitySizeLimit", "0");
    factory.setProperty(LIMITS + "maxGeneralEntitySizeLimit", "0");
    try {
      this.xml = factory.createXMLStreamReader(text);
    } catch (XMLStreamException e) {
      throw new IOException(e);
    }
  }

  /** Moves to the next element at any depth. At the end, the part has passed its checksum. */
  boolean next() {
    return nextWithin(0);
  }

  /** Moves to the next element inside the one at this depth, or else to the end of that one. */
  boolean nextWithin(int outer) {
    while (true) {
      int event = advance();
      if (event == XMLStreamConstants.START_ELEMENT) {
        return true;
      }
      if (event == XMLStreamConstants.END_DOCUMENT || depth < outer) {
        return false;
      }
    }
  }

  int depth() {
    return depth;
  }

  boolean is(String name) {
    return xml.getLocalName().equals(name);
  }

  /** The attribute's value, or an empty text. */
  String attribute(String name) {
    for (int i = 0; i < xml.getAttributeCount(); i++) {
      if (xml.getAttributeLocalName(i).equals(name)) {
        return xml.getAttributeValue(i);
      }
    }
    return "";
  }

  boolean flag(String name) {
    return attribute(name).equals("1") || attribute(name).equals("true");
  }

  /** A count or an index. */
  int whole(String digits) {
    try {
      int number = Integer.parseInt(digits.strip());
      if (number >= 0) {
        return number;
      }
    } catch (NumberFormatException e) {
      throw malformed();
    }
    throw malformed();
  }

  /** The element's text. One that is too long for a cell is cut, but stays too long. */
  String text() {
    gathered.setLength(0);
    gather();
    return unescaped();
  }

  /**
   * The text of a string with its runs of formatting joined, without its guide to pronunciation.
   */
  String richText() {
    gathered.setLength(0);
    int outer = depth;
    while (nextWithin(outer)) {
      if (is("t")) {
        gather();
      } else if (is("rPh")) {
        skip();
      }
    }
    return unescaped();
  }

  void skip() {
    int outer = depth;
    while (depth >= outer) {
      advance();
    }
  }

  double progress() {
    return bytes.progress();
  }

  Refusal malformed() {
    return archive.damaged("its part " + Texts.quote(part) + " is malformed");
  }

  @Override
  public void close() {
    archive.file().release(bytes);
  }

  private void gather() {
    int outer = depth;
    while (depth >= outer) {
      int event = advance();
      boolean characters =
          event == XMLStreamConstants.CHARACTERS || event == XMLStreamConstants.CDATA;
      if (characters && gathered.length() <= LONGEST_TEXT) {
        gathered.append(xml.getTextCharacters(), xml.getTextStart(), xml.getTextLength());
      }
    }
  }

  /** The format writes a character that XML forbids as _x000D_. */
  private String unescaped() {
    String raw = gathered.toString();
    if (!raw.contains("_x")) {
      return raw;
    }
    return ESCAPE
        .matcher(raw)
        .replaceAll(
            code ->
                Matcher.quoteReplacement(
                    String.valueOf((char) Integer.parseInt(code.group(1), 16))));
  }

  private int advance() {
    int event;
    try {
      text.renew();
      event = xml.next();
    } catch (XMLStreamException e) {
      throw malformed();
    }
    if (event == XMLStreamConstants.START_ELEMENT) {
      depth++;
    } else if (event == XMLStreamConstants.END_ELEMENT) {
      depth--;
    }
    if (event == XMLStreamConstants.DTD || depth > DEEPEST) {
      throw malformed();
    }
    return event;
  }
}
