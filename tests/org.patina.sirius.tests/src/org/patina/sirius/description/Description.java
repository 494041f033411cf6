package org.patina.sirius.description;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EcorePackage;
import org.eclipse.emf.ecore.resource.Resource;
import org.patina.model.PatinaPackage;

/** Resolves all that an {@code .odesign} or a {@code plugin.xml} names. */
final class Description {
  static final Path BUNDLE =
      Path.of(System.getProperty("patina.root"), "bundles", "org.patina.sirius");

  private static final String OWN = "/org.patina.sirius/";

  /** By a pattern for an attribute, one for the type of what it must refer to. */
  private static final Map<String, String> REFERENCES =
      Map.of(
          "\\w+Color", "\\w+Color",
          "targets|mappings?|\\w+Mappings?", "\\w+Mappings",
          "deletionDescription", "DeleteElementDescription",
          "labelDirectEdit", "DirectEditLabel",
          "doubleClickDescription", "DoubleClickDescription",
          "reconnections", "ReconnectEdgeDescription",
          "diagramDescription", "DiagramDescription");

  final Services services = new Services();
  final List<String> faults = new ArrayList<>();

  Description(String text) {
    List<Xml> all = Xml.parse(text).tree().toList();
    all.stream()
        .filter(it -> it.tag().equals("ownedJavaExtensions"))
        .forEach(it -> attempt(it, "class", () -> services.add(it.get("qualifiedClassName"))));
    for (Xml at : all) {
      at.attributes().forEach((name, value) -> attempt(at, name, () -> check(at, name, value)));
    }
  }

  private void attempt(Xml at, String attribute, Runnable check) {
    try {
      check.run();
    } catch (Unresolved e) {
      faults.add(at + ", " + attribute + ": " + e.getMessage());
    }
  }

  private void check(Xml at, String name, String value) {
    Optional<String> referred =
        REFERENCES.keySet().stream().filter(name::matches).findFirst().map(REFERENCES::get);
    if (referred.isPresent() || value.contains("//@")) {
      for (Xml target : at.referred(name)) {
        require(target.type().matches(referred.orElse("")), "cannot be a " + target.type());
      }
    } else if (name.matches("icon|iconPath|imageExpression") || value.startsWith(OWN)) {
      require(
          value.startsWith(OWN + "icons/")
              && Files.isRegularFile(BUNDLE.resolve(value.substring(OWN.length()))),
          "no icon " + value);
    } else if (value.startsWith("aql:")
        || name.matches("\\w+Expression|precondition|canEdit|semanticElements")
        || name.matches("elementsToSelect|message|red|green|blue")) {
      expression(at, name, value);
    } else if (name.equals("domainClass")) {
      Kind.named(value);
    } else if (name.equals("href")) {
      require(
          at.tag().equals("metamodel")
              && (value.equals(PatinaPackage.eNS_URI + "#/")
                  || value.equals(EcorePackage.eNS_URI + "#/")
                  || value.equals("http://www.eclipse.org/sirius/1.1.0#/")),
          "no metamodel " + value);
    } else if (name.equals("class")) {
      registered(at, value);
    }
  }

  private void expression(Xml at, String name, String value) {
    Scope scope = Scope.of(at, name);
    require(value.startsWith("aql:") || value.matches("\\d+"), "not AQL: " + value);
    Kind kind = Aql.check(value.replaceFirst("^aql:", ""), scope.variables(), services);
    (scope.result() == EObject.class ? kind.several(false) : kind).require(scope.result());
    if (name.equals("semanticCandidatesExpression")) {
      Class<?> wanted = Kind.named(at.get("domainClass")).type();
      require(
          wanted.isAssignableFrom(kind.type()) || kind.type().isAssignableFrom(wanted),
          kind + " is never a " + wanted.getSimpleName());
    }
  }

  private static void registered(Xml at, String name) {
    if (at.tag().equals("package")) {
      require(Services.type(name) == PatinaPackage.class, "not the package: " + name);
      require(at.get("uri").equals(PatinaPackage.eNS_URI), "no metamodel " + at.get("uri"));
    } else {
      Class<?> type = Services.instantiable(name);
      require(
          !at.tag().equals("parser") || Resource.Factory.class.isAssignableFrom(type),
          "not a factory: " + name);
    }
  }

  private static void require(boolean holds, String otherwise) {
    if (!holds) {
      throw new Unresolved(otherwise);
    }
  }
}
