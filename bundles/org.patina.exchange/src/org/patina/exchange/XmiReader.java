package org.patina.exchange;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.resource.ResourceSet;
import org.eclipse.emf.ecore.resource.impl.ExtensibleURIConverterImpl;
import org.eclipse.emf.ecore.resource.impl.ResourceSetImpl;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.ecore.xmi.FeatureNotFoundException;
import org.eclipse.emf.ecore.xmi.IllegalValueException;
import org.eclipse.emf.ecore.xmi.UnresolvedReferenceException;
import org.eclipse.emf.ecore.xmi.XMIException;
import org.eclipse.emf.ecore.xmi.XMLResource;
import org.eclipse.emf.ecore.xmi.impl.XMIResourceImpl;
import org.patina.editing.live.LiveModel;
import org.patina.editing.live.Revision;
import org.patina.engine.Refusal;
import org.patina.lang.Language;
import org.patina.model.BuiltinFunction;
import org.patina.model.Model;
import org.patina.model.PatinaFactory;
import org.patina.model.PatinaPackage;
import org.patina.model.Variable;

/** Turns XMI into the text of a model. It opens no file but the one that it is given. */
public final class XmiReader {
  static final int MOST_BYTES = 128 * 1024 * 1024;

  private XmiReader() {}

  /** Whether a file is named or starts like XML, and so is no table. */
  public static boolean suits(Path file) {
    if (file.toString().toLowerCase(Locale.ROOT).matches("(?s).*\\.(xmi|xml|ecore)")) {
      return true;
    }
    if (!Files.isRegularFile(file)) {
      return false;
    }
    try (InputStream in = Files.newInputStream(file)) {
      // Without its zeros and its byte-order mark, UTF-16 starts as UTF-8 does.
      String head = new String(in.readNBytes(200), StandardCharsets.ISO_8859_1);
      return head.replaceAll("[^!-~]", "").matches("<(\\?xml|xmi:|patina:).*");
    } catch (IOException unreadable) {
      return false;
    }
  }

  /**
   * The formatted text, which is proved to read as the same model. It is not checked for meaning.
   *
   * @throws Refusal if the file holds no model that the language can say
   */
  public static String text(Path file) {
    byte[] bytes = bytes(file);
    XmiScreen.check(bytes);
    Model read = model(loaded(bytes, file));
    Model model = PatinaFactory.eINSTANCE.createModel();
    Revision blank = LiveModel.follow(model, Optional.empty(), Language.parse(""));
    for (EStructuralFeature feature : model.eClass().getEAllStructuralFeatures()) {
      Object value = read.eGet(feature);
      model.eSet(feature, value instanceof List<?> parts ? List.copyOf(parts) : value);
    }
    return ModelText.formatted(blank.withEditsOf(model));
  }

  static String external(String link) {
    return "refers to "
        + ModelText.cited(link)
        + " in another file, which Patina does not open. Put the whole model in one file.";
  }

  private static byte[] bytes(Path file) {
    if (!Files.isRegularFile(file)) {
      throw new Refusal(
          Files.exists(file)
              ? "This is a folder, a pipe or a device. Name an ordinary file."
              : "There is no such file. Check its name and folder.");
    }
    try {
      if (Files.size(file) > MOST_BYTES) {
        throw new Refusal(
            "The file is larger than 128 MB, the most that XMI may have. Check that it is the right file.");
      }
      return Files.readAllBytes(file);
    } catch (IOException e) {
      throw new Refusal("The file cannot be read. Check its permissions.");
    }
  }

  private static Resource loaded(byte[] bytes, Path file) {
    ResourceSet closed = new ResourceSetImpl();
    // With no handlers, EMF cannot fetch a namespace, a schema location or a reference.
    closed.setURIConverter(
        new ExtensibleURIConverterImpl(List.of(), List.of()) {
          @Override
          public InputStream createInputStream(URI place, Map<?, ?> options) throws IOException {
            throw new IOException("Other files are not opened");
          }
        });
    closed.getPackageRegistry().put(PatinaPackage.eNS_URI, PatinaPackage.eINSTANCE);
    var resource = new XMIResourceImpl(URI.createFileURI(file.toAbsolutePath().toString()));
    closed.getResources().add(resource);
    try {
      resource.load(
          new ByteArrayInputStream(bytes), Map.of(XMLResource.OPTION_DEFER_IDREF_RESOLUTION, true));
    } catch (IOException | RuntimeException e) {
      throw new Refusal(
          explained(resource.getErrors().isEmpty() ? e : resource.getErrors().get(0)));
    }
    return resource;
  }

  private static String explained(Object fault) {
    String cause = "does not fit the metamodel";
    if (fault instanceof FeatureNotFoundException unknown) {
      cause =
          "has " + ModelText.cited(unknown.getName()) + ", which the metamodel does not have there";
    } else if (fault instanceof org.eclipse.emf.ecore.xmi.ClassNotFoundException unknown) {
      cause =
          "has the type "
              + ModelText.cited(String.valueOf(unknown.getName()))
              + ", which is unknown or abstract";
    } else if (fault instanceof org.eclipse.emf.ecore.xmi.PackageNotFoundException unknown) {
      cause =
          "uses the namespace "
              + ModelText.cited(String.valueOf(unknown.uri()))
              + ", which is not Patina's";
    } else if (fault instanceof UnresolvedReferenceException broken) {
      cause = "refers to " + ModelText.cited(broken.getReference()) + ", which is not in the file";
    } else if (fault instanceof IllegalValueException illegal) {
      cause =
          "gives `"
              + illegal.getFeature().getName()
              + "` "
              + (illegal.getValue() instanceof String text
                  ? "the value " + ModelText.cited(text)
                  : "a part")
              + ", which it cannot have";
    }
    return (fault instanceof XMIException at && at.getLine() > 0
            ? "Line " + at.getLine()
            : "The file")
        + " "
        + cause
        + ". Correct it, or use a later Patina if one wrote it.";
  }

  private static Model model(Resource resource) {
    List<Model> models = new ArrayList<>();
    for (EObject root : resource.getContents()) {
      if (root instanceof Model model) {
        models.add(model);
      } else if (!(root instanceof Variable || root instanceof BuiltinFunction)) {
        throw new Refusal(
            "The file has a `"
                + root.eClass().getName()
                + "` outside the `Model`. Move it inside.");
      }
    }
    if (models.size() != 1) {
      throw new Refusal("The file holds " + models.size() + " models. It must hold exactly one.");
    }
    resource.getAllContents().forEachRemaining(part -> requireResolved(part, resource));
    return models.get(0);
  }

  private static void requireResolved(EObject part, Resource resource) {
    List<EObject> named = new ArrayList<>(part.eCrossReferences());
    named.add(part);
    for (EObject target : named) {
      if (target.eIsProxy()) {
        URI place = EcoreUtil.getURI(target);
        throw new Refusal(
            "A `"
                + part.eClass().getName()
                + "` "
                + (place.trimFragment().equals(resource.getURI())
                        || place.isCurrentDocumentReference()
                    ? "refers to "
                        + ModelText.cited(String.valueOf(place.fragment()))
                        + ", which is not in the file. Correct it."
                    : external(place.toString())));
      }
    }
  }
}
