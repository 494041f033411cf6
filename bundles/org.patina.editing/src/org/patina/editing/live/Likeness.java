package org.patina.editing.live;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.jspecify.annotations.Nullable;
import org.patina.editing.live.Features.Target;
import org.patina.model.PatinaPackage.Literals;

/**
 * Hashes by which a part is recognised in another reading. A collision costs an object its identity
 * at worst, never a value.
 */
final class Likeness {
  /** What a reader would call a part by, beside the names that it refers to. */
  private static final Set<EStructuralFeature> LABELS =
      Set.of(
          Literals.NAMED__NAME,
          Literals.ARGUMENT__NAME,
          Literals.RECORDED_VALUE__NAME,
          Literals.STRATEGY_CALL__STRATEGY,
          Literals.REQUIREMENT__INDICATOR,
          Literals.CONDITION_RULE__SELECTOR,
          Literals.COLUMN__ROLE,
          Literals.CODE__CELL,
          Literals.MISSING_VALUE__CELL);

  private record Hashes(long label, long body) {}

  private final Map<EObject, String> newNames;
  private final Map<EObject, Hashes> known = new HashMap<>();

  /** A reference to a part that is about to be renamed counts by the new name. */
  Likeness(Map<EObject, String> newNames) {
    this.newNames = newNames;
  }

  long whole(EObject part) {
    Hashes hashes = of(part);
    return mix(hashes.label, hashes.body);
  }

  /** Its name, or the ends of a transition, or the selector of a rule. Null if it has none. */
  @Nullable Long label(EObject part) {
    long label = of(part).label;
    return label == 0 ? null : label;
  }

  /** All but the label. Null if that is too little to know it by. */
  @Nullable Long body(EObject part) {
    return part.eContents().isEmpty() ? null : of(part).body;
  }

  /** For each part that is referred to, how and by what. */
  Map<EObject, Long> uses(EObject model) {
    Map<EObject, Long> uses = new HashMap<>();
    for (var all = model.eAllContents(); all.hasNext(); ) {
      EObject user = all.next();
      for (EReference link : Features.links(user)) {
        for (EObject target : Features.objects(user, link)) {
          uses.merge(target, mix(link.getName().hashCode(), of(user).body), Long::sum);
        }
      }
    }
    return uses;
  }

  private Hashes of(EObject part) {
    Hashes hashes = known.get(part);
    if (hashes == null) {
      long label = 0;
      long body = part.eClass().getClassifierID();
      for (EStructuralFeature feature : part.eClass().getEAllStructuralFeatures()) {
        boolean link = feature instanceof EReference reference && !reference.isContainment();
        if (link || LABELS.contains(feature)) {
          label = mix(label, of(part, feature));
        } else {
          body = mix(body, of(part, feature));
        }
      }
      hashes = new Hashes(label, body);
      known.put(part, hashes);
    }
    return hashes;
  }

  private long of(EObject part, EStructuralFeature feature) {
    if (feature instanceof EAttribute attribute) {
      return of(Objects.toString(part.eGet(attribute), ""));
    }
    var reference = (EReference) feature;
    long hash = 1;
    if (reference.isContainment()) {
      for (EObject child : Features.objects(part, reference)) {
        hash = mix(hash, whole(child));
      }
    } else {
      for (Target target : Features.distinctTargets(part, reference)) {
        hash = mix(hash, of(newNames.getOrDefault(target.object(), target.name())));
      }
    }
    return hash;
  }

  /** {@link String#hashCode} is the same for names as alike as Aa and BB. */
  private static long of(String text) {
    long hash = 1;
    for (int i = 0; i < text.length(); i++) {
      hash = mix(hash, text.charAt(i));
    }
    return hash;
  }

  private static long mix(long hash, long more) {
    return Long.rotateLeft((hash + 1) * 0x9E3779B97F4A7C15L, 29) + more;
  }
}
