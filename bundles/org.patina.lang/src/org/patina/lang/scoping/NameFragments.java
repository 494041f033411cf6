package org.patina.lang.scoping;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.xtext.resource.IFragmentProvider;
import org.jspecify.annotations.Nullable;
import org.patina.model.Named;
import org.patina.model.Transition;

/**
 * Addresses a named part by its names, as in {@code components.Pump/states.Worn}, so that a link to
 * it survives when lines move. A transition goes by its ends, and any other part by position.
 */
public final class NameFragments implements IFragmentProvider {
  @Override
  public String getFragment(EObject part, Fallback fallback) {
    Deque<String> path = new ArrayDeque<>();
    for (EObject at = part; at.eContainer() != null; at = at.eContainer()) {
      String list = at.eContainingFeature().getName();
      String name = nameOf(at);
      if (!at.equals(child(at.eContainer(), list, name))) {
        return fallback.getFragment(part);
      }
      path.push(list + "." + name);
    }
    return path.isEmpty() ? fallback.getFragment(part) : String.join("/", path);
  }

  @Override
  public @Nullable EObject getEObject(Resource resource, String fragment, Fallback fallback) {
    if (fragment.startsWith("/") || resource.getContents().isEmpty()) {
      return fallback.getEObject(fragment);
    }
    EObject at = resource.getContents().get(0);
    for (String step : fragment.split("/", -1)) {
      String[] words = step.split("\\.", 2);
      at = at == null || words.length < 2 ? null : child(at, words[0], words[1]);
    }
    return at;
  }

  private static @Nullable String nameOf(EObject part) {
    if (part instanceof Transition line) {
      String source = line.getSource() == null ? null : line.getSource().getName();
      String target = line.getTarget() == null ? null : line.getTarget().getName();
      return source == null || target == null ? null : source + "-" + target;
    }
    return part instanceof Named named ? named.getName() : null;
  }

  private static @Nullable EObject child(EObject owner, String list, @Nullable String name) {
    EStructuralFeature feature = owner.eClass().getEStructuralFeature(list);
    if (name != null && feature != null && owner.eGet(feature) instanceof List<?> members) {
      for (Object member : members) {
        if (member instanceof EObject part && name.equals(nameOf(part))) {
          return part;
        }
      }
    }
    return null;
  }
}
