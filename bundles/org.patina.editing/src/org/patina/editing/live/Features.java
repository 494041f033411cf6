package org.patina.editing.live;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.jspecify.annotations.Nullable;
import org.patina.lang.value.Unstated;
import org.patina.model.Named;
import org.patina.model.PatinaPackage.Literals;

/** Reads the features of any part, live or written, in one way. */
final class Features {
  /**
   * Where a reference leads.
   *
   * @param object a proxy, if nothing has the name
   */
  record Target(EObject object, String name) {}

  /** A form that clears one of these leaves an empty string, which is no word. */
  private static final Set<EAttribute> OPTIONAL_WORDS =
      Set.of(
          Literals.MODEL__TIME_UNIT,
          Literals.NUMBER_LITERAL__UNIT,
          Literals.ARGUMENT__NAME,
          Literals.SOLVED__STRATEGY,
          Literals.DATASET__AGE_UNIT);

  private Features() {}

  static @Nullable Object value(EObject owner, EAttribute attribute) {
    Object value = owner.eGet(attribute);
    return Unstated.is(value) || ("".equals(value) && OPTIONAL_WORDS.contains(attribute))
        ? null
        : value;
  }

  /** What a reference holds, be it a list or not. */
  @SuppressWarnings("unchecked") // A reference holds nothing else.
  static List<EObject> objects(EObject owner, EReference reference) {
    Object value = owner.eGet(reference);
    if (reference.isMany()) {
      return (List<EObject>) value;
    }
    return value == null ? List.of() : List.of((EObject) value);
  }

  /** The references that are written as names. */
  static List<EReference> links(EObject owner) {
    List<EReference> links = new ArrayList<>();
    for (EReference reference : owner.eClass().getEAllReferences()) {
      if (!reference.isContainment()) {
        links.add(reference);
      }
    }
    return links;
  }

  /** One for each name that is written, repeats included. */
  static List<Target> targets(EObject owner, EReference link) {
    List<Target> targets = new ArrayList<>();
    List<INode> nodes = List.of();
    for (EObject object : objects(owner, link)) {
      if (object.eIsProxy() && nodes.isEmpty()) {
        nodes = NodeModelUtils.findNodesForFeature(owner, link);
      }
      // Of a line that is given twice, the model holds the last.
      int index = link.isMany() ? targets.size() : nodes.size() - 1;
      boolean unknown = object.eIsProxy() && !nodes.isEmpty();
      targets.add(
          new Target(
              object, unknown ? NodeModelUtils.getTokenText(nodes.get(index)) : name(object)));
    }
    return targets;
  }

  /** Without repeats, which a list of EMF cannot be given. */
  static List<Target> distinctTargets(EObject owner, EReference link) {
    List<Target> targets = targets(owner, link);
    if (targets.size() > 1) {
      Set<String> names = new HashSet<>();
      targets.removeIf(target -> !names.add(target.name()));
    }
    return targets;
  }

  /** Empty if it has none. */
  static String name(EObject part) {
    return part instanceof Named named ? Objects.requireNonNullElse(named.getName(), "") : "";
  }
}
