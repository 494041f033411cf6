package org.patina.exchange;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import javax.xml.XMLConstants;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParserFactory;
import org.jspecify.annotations.Nullable;
import org.patina.engine.Refusal;
import org.patina.model.PatinaPackage;
import org.xml.sax.Attributes;
import org.xml.sax.InputSource;
import org.xml.sax.Locator;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.XMLReader;
import org.xml.sax.ext.DefaultHandler2;

/** Reads XML before EMF does, and refuses what is damaged, foreign, or reaches for other files. */
final class XmiScreen extends DefaultHandler2 {
  /** The deepest formula that the language allows nests two elements for each of its levels. */
  private static final int DEEPEST = 2000;

  private @Nullable Locator locator;
  private int depth;
  private boolean wrapped;

  private XmiScreen() {}

  static void check(byte[] bytes) {
    var screen = new XmiScreen();
    try {
      SAXParserFactory factory = SAXParserFactory.newDefaultNSInstance();
      factory.setFeature(XMLConstants.FEATURE_SECURE_PROCESSING, true);
      factory.setFeature("http://xml.org/sax/features/external-general-entities", false);
      factory.setFeature("http://xml.org/sax/features/external-parameter-entities", false);
      factory.setFeature("http://apache.org/xml/features/nonvalidating/load-external-dtd", false);
      XMLReader reader = factory.newSAXParser().getXMLReader();
      reader.setProperty("http://xml.org/sax/properties/lexical-handler", screen);
      reader.setContentHandler(screen);
      reader.setErrorHandler(screen);
      reader.parse(new InputSource(new ByteArrayInputStream(bytes)));
    } catch (SAXParseException | IOException e) {
      throw new Refusal(
          "Line "
              + (e instanceof SAXParseException at ? Math.max(1, at.getLineNumber()) : 1)
              + " is not well-formed XML, so the file is damaged or is no XMI: "
              + ModelText.oneLine(String.valueOf(e.getMessage())).replaceFirst("\\.?$", ".")
              + " Export it again.");
    } catch (SAXException | ParserConfigurationException e) {
      throw new IllegalStateException("The JDK's parser has these features", e);
    }
  }

  @Override
  public void setDocumentLocator(Locator given) {
    locator = given;
  }

  @Override
  public void startDTD(String name, @Nullable String publicId, @Nullable String systemId) {
    throw refusal(
        "has a DOCTYPE, whose entities could read other files. XMI needs none: remove it.");
  }

  @Override
  public void startElement(String namespace, String name, String written, Attributes attributes) {
    if (++depth > DEEPEST) {
      throw refusal("lies deeper than any formula may. Split the formula into parameters.");
    }
    boolean ofXmi = namespace.matches("https?://(www|schema)\\.omg\\.org/(spec/)?XMI.*");
    if (depth == 1 && ofXmi) {
      wrapped = true;
    } else if (depth == (wrapped ? 2 : 1) && !ofXmi && !namespace.equals(PatinaPackage.eNS_URI)) {
      throw foreign(namespace, written);
    }
    String link = attributes.getValue("href");
    if (link != null && !link.startsWith("#")) {
      throw refusal(XmiReader.external(link));
    }
  }

  @Override
  public void endElement(String namespace, String name, String written) {
    depth--;
  }

  private Refusal foreign(String namespace, String element) {
    if (namespace.startsWith("urn:patina:model:")) {
      return refusal(
          "is in the format "
              + ModelText.cited(namespace)
              + ", which this version does not know. Use a later Patina.");
    }
    return refusal(
        "holds "
            + ModelText.cited(element)
            + (namespace.isEmpty() ? "" : " of " + ModelText.cited(namespace))
            + ", which is no Patina model. Patina reads XMI in the namespace "
            + PatinaPackage.eNS_URI
            + ", whose metamodel `patina export --format ecore` writes.");
  }

  private Refusal refusal(String rest) {
    return new Refusal("Line " + (locator == null ? 1 : locator.getLineNumber()) + " " + rest);
  }
}
