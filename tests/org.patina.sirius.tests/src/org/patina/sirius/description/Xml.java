package org.patina.sirius.description;

import java.io.IOException;
import java.io.StringReader;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.w3c.dom.Element;
import org.w3c.dom.NamedNodeMap;
import org.w3c.dom.NodeList;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;

/** An element of a description, read without Sirius' metamodel. */
record Xml(Element element) {
  private static final Pattern STEP = Pattern.compile("@(\\w+)(?:\\[name='([^']*)']|\\.(\\d+))?");

  static Xml parse(String text) {
    try {
      return new Xml(
          DocumentBuilderFactory.newDefaultInstance()
              .newDocumentBuilder()
              .parse(new InputSource(new StringReader(text)))
              .getDocumentElement());
    } catch (IOException | ParserConfigurationException | SAXException e) {
      throw new IllegalArgumentException(e);
    }
  }

  String tag() {
    return element.getTagName();
  }

  /** Empty if it is absent. */
  String get(String attribute) {
    return element.getAttribute(attribute);
  }

  /** Its class without the prefix, or else its tag. */
  String type() {
    return get("xsi:type").isEmpty() ? tag() : get("xsi:type").replaceFirst(".*:", "");
  }

  Map<String, String> attributes() {
    NamedNodeMap all = element.getAttributes();
    Map<String, String> values = new LinkedHashMap<>();
    for (int at = 0; at < all.getLength(); at++) {
      values.put(all.item(at).getNodeName(), all.item(at).getNodeValue());
    }
    return values;
  }

  List<Xml> children() {
    NodeList all = element.getChildNodes();
    return IntStream.range(0, all.getLength())
        .mapToObj(all::item)
        .filter(Element.class::isInstance)
        .map(it -> new Xml((Element) it))
        .toList();
  }

  /** Itself and all that is in it. */
  Stream<Xml> tree() {
    return Stream.concat(Stream.of(this), children().stream().flatMap(Xml::tree));
  }

  /** Itself and what holds it, from the inside out. */
  Stream<Xml> outward() {
    return Stream.concat(
        Stream.of(this),
        element.getParentNode() instanceof Element parent
            ? new Xml(parent).outward()
            : Stream.empty());
  }

  /** What one of its attributes refers to. */
  List<Xml> referred(String attribute) {
    return Stream.of(get(attribute).split(" ")).map(this::find).toList();
  }

  private Xml find(String path) {
    if (!path.startsWith("//")) {
      throw new Unresolved("no reference: " + path);
    }
    Xml at = new Xml(element.getOwnerDocument().getDocumentElement());
    for (String step : path.substring(2).split("/", -1)) {
      Matcher parts = STEP.matcher(step);
      if (!parts.matches()) {
        throw new Unresolved("not understood: " + step);
      }
      List<Xml> found =
          at.children().stream()
              .filter(it -> it.tag().equals(parts.group(1)))
              .filter(it -> parts.group(2) == null || it.get("name").equals(parts.group(2)))
              .skip(parts.group(3) == null ? 0 : Integer.parseInt(parts.group(3)))
              .limit(parts.group(3) == null ? 2 : 1)
              .toList();
      if (found.size() != 1) {
        throw new Unresolved((found.isEmpty() ? "nothing at " : "more than one at ") + step);
      }
      at = found.get(0);
    }
    return at;
  }

  @Override
  public String toString() {
    return outward()
        .map(it -> it.get("name").isEmpty() ? it.tag() : it.get("name"))
        .reduce((inner, outer) -> outer + "/" + inner)
        .orElseThrow();
  }
}
