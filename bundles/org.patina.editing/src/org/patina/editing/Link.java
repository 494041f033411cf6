package org.patina.editing;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.patina.lang.edit.Stretch;
import org.patina.lang.edit.Words;

/**
 * One place where a name refers to something.
 *
 * @param index its position, if the reference is a list
 * @param target a proxy, if nothing has the name
 */
record Link(EObject owner, EReference reference, int index, EObject target) {
  /** All below a part, in an order that depends on structure alone. */
  static List<Link> allIn(EObject root) {
    List<Link> links = new ArrayList<>();
    root.eAllContents().forEachRemaining(owner -> addThoseOf(owner, links));
    return links;
  }

  private static void addThoseOf(EObject owner, List<Link> links) {
    for (EReference reference : owner.eClass().getEAllReferences()) {
      if (!reference.isContainment()) {
        Object value = owner.eGet(reference);
        List<?> targets = value instanceof List<?> list ? list : Collections.singletonList(value);
        for (int i = 0; i < targets.size(); i++) {
          if (targets.get(i) instanceof EObject target) {
            links.add(new Link(owner, reference, i, target));
          }
        }
      }
    }
  }

  Stretch in(Words words) {
    return words.of(owner, reference).get(index);
  }
}
