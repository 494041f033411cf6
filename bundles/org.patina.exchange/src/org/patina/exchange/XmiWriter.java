package org.patina.exchange;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.ecore.xmi.XMLResource;
import org.eclipse.emf.ecore.xmi.XMLSave;
import org.eclipse.emf.ecore.xmi.impl.XMIResourceImpl;
import org.eclipse.emf.ecore.xmi.impl.XMISaveImpl;
import org.patina.engine.Refusal;
import org.patina.model.Model;
import org.patina.model.PatinaPackage;

/**
 * Writes a model for other EMF tools. The built-in functions and variables that it uses follow it
 * as further roots of the same file, so a reader needs nothing but the metamodel.
 */
public final class XmiWriter {
  private static final String METAMODEL = "patina.ecore";

  private XmiWriter() {}

  /** The text of {@code patina.ecore}. */
  public static String metamodel() {
    try (InputStream in = PatinaPackage.class.getResourceAsStream("/model/" + METAMODEL)) {
      return new String(Objects.requireNonNull(in).readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The XMI of a model that has no errors. It declares itself as UTF-8. */
  public static String of(Model model) {
    Set<EObject> roots = new LinkedHashSet<>(List.of(model));
    Set<EObject> targets = new HashSet<>();
    model
        .eAllContents()
        .forEachRemaining(
            part -> {
              for (EObject target : part.eCrossReferences()) {
                targets.add(target);
                roots.add(EcoreUtil.getRootContainer(target));
              }
            });
    var copier = new EcoreUtil.Copier();
    var resource = new SelfDescribing();
    resource.getContents().addAll(copier.copyAll(roots));
    copier.copyReferences();
    // A reference by position would take a search of its list, and there may be 50,000 states.
    Map<String, Integer> counts = new HashMap<>();
    copier.forEach(
        (part, copy) -> {
          requireXmlText(part);
          if (targets.contains(part)) {
            String kind = part.eClass().getName();
            resource.setID(copy, kind + counts.merge(kind, 1, Integer::sum));
          }
        });
    return saved(resource);
  }

  private static String saved(Resource resource) {
    var bytes = new ByteArrayOutputStream();
    try {
      resource.save(
          bytes,
          Map.of(XMLResource.OPTION_ENCODING, "UTF-8", Resource.OPTION_LINE_DELIMITER, "\n"));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    if (bytes.size() > XmiReader.MOST_BYTES) {
      throw new Refusal(
          "The XMI would be larger than 128 MB, which Patina could not read back. Split the model.");
    }
    return bytes.toString(StandardCharsets.UTF_8);
  }

  private static void requireXmlText(EObject part) {
    for (EAttribute attribute : part.eClass().getEAllAttributes()) {
      if (part.eGet(attribute) instanceof String text
          && !text.codePoints().allMatch(XmiWriter::isXml)) {
        throw new Refusal(
            "XML cannot hold the control character in the "
                + attribute.getName()
                + " "
                + ModelText.cited(text)
                + ". Remove it.");
      }
    }
  }

  private static boolean isXml(int code) {
    return code == '\t'
        || (code >= ' ' && code < 0xD800)
        || (code >= 0xE000 && code < 0xFFFE)
        || code > 0xFFFF;
  }

  /** Tells a tool that lacks the metamodel to look for it beside the file. */
  private static final class SelfDescribing extends XMIResourceImpl {
    SelfDescribing() {
      super(URI.createURI("model.xmi"));
    }

    @Override
    protected XMLSave createXMLSave() {
      return new XMISaveImpl(createXMLHelper()) {
        @Override
        public void addNamespaceDeclarations() {
          declareXSI = true;
          super.addNamespaceDeclarations();
          doc.addAttribute(XSI_SCHEMA_LOCATION, PatinaPackage.eNS_URI + " " + METAMODEL);
        }
      };
    }
  }
}
