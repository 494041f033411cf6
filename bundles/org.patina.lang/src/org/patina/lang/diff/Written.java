package org.patina.lang.diff;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.patina.lang.value.Unstated;
import org.patina.model.Named;

/** What a model's text says of a part, on one line and without comments. */
final class Written {
  private Written() {}

  static String text(EObject part) {
    INode node = NodeModelUtils.findActualNodeFor(part);
    return node == null ? Label.kind(part) : NodeModelUtils.getTokenText(node);
  }

  /** A feature's value or values, with commas between. */
  static String value(EObject owner, EStructuralFeature feature) {
    List<?> entries = entries(owner, feature);
    if (feature instanceof EReference reference) {
      return String.join(
          ", ",
          reference.isContainment()
              ? entries.stream().map(it -> text((EObject) it)).toList()
              : names(owner, reference, Named::getName));
    }
    return owner.eGet(feature) instanceof Boolean on
        ? on ? "yes" : "no"
        : entries.stream().map(String::valueOf).collect(Collectors.joining(", "));
  }

  /** A feature as a list, whether it holds none, one or many. */
  static List<?> entries(EObject owner, EStructuralFeature feature) {
    Object value =
        owner.eClass().getEAllStructuralFeatures().contains(feature) ? owner.eGet(feature) : null;
    return value instanceof List<?> list
        ? list
        : value == null || Unstated.is(value) ? List.of() : List.of(value);
  }

  static List<EObject> parts(EObject owner, EStructuralFeature feature) {
    return entries(owner, feature).stream().map(EObject.class::cast).toList();
  }

  /** The names of what a feature refers to. One that is not declared is given as it is written. */
  static List<String> names(EObject owner, EReference feature, Spelling.Naming naming) {
    List<String> names = new ArrayList<>();
    for (EObject target : parts(owner, feature)) {
      if (target.eIsProxy()) {
        List<INode> nodes = NodeModelUtils.findNodesForFeature(owner, feature);
        int at = names.size();
        names.add(at < nodes.size() ? NodeModelUtils.getTokenText(nodes.get(at)) : "");
      } else {
        names.add(naming.of((Named) target));
      }
    }
    return names;
  }
}
