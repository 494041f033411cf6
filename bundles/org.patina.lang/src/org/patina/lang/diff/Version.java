package org.patina.lang.diff;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.xtext.EcoreUtil2;
import org.jspecify.annotations.Nullable;
import org.patina.lang.value.Units;
import org.patina.lang.value.ValueException;
import org.patina.lang.value.Values;
import org.patina.model.Expression;
import org.patina.model.Model;
import org.patina.model.Policy;
import org.patina.model.Study;

/** One of the two models, with what is worked out only once for it. */
final class Version {
  /** A mention of a name. */
  record Use(EObject owner, EReference feature) {}

  private final Model model;
  private final Values values;
  private final Map<Study, List<Values>> studies = new HashMap<>();
  private final Map<EObject, List<Use>> uses = new HashMap<>();

  Version(Model model) {
    this.model = model;
    values = Values.of(model, Map.of());
    model
        .eAllContents()
        .forEachRemaining(
            part -> {
              if (!isStored(EcoreUtil2.getContainerOfType(part, Policy.class))) {
                noteUses(part);
              }
            });
  }

  static boolean isStored(@Nullable EObject part) {
    return part instanceof Policy policy && policy.getSolved() != null;
  }

  /** The parts that the user wrote: not the policies that a solver stored. */
  static List<EObject> ownParts(EObject owner, EStructuralFeature feature) {
    return Written.parts(owner, feature).stream().filter(it -> !isStored(it)).toList();
  }

  Model model() {
    return model;
  }

  Units units() {
    return values.units();
  }

  String currency() {
    return Objects.requireNonNullElse(model.getCurrency(), "");
  }

  List<Use> uses(EObject target) {
    return uses.getOrDefault(target, List.of());
  }

  /** The values that hold at a place: the file's, or those of each choice in its study. */
  List<Values> valuesAt(EObject place) {
    Study study = EcoreUtil2.getContainerOfType(place, Study.class);
    return study == null ? List.of(values) : studies.computeIfAbsent(study, Version::valuesOf);
  }

  /** Empty unless it is one and the same number under all the values that hold at the place. */
  OptionalDouble number(EObject place, ToDoubleFunction<Values> figure) {
    try {
      double[] all = valuesAt(place).stream().mapToDouble(figure).distinct().toArray();
      return all.length == 1 && Double.isFinite(all[0])
          ? OptionalDouble.of(all[0])
          : OptionalDouble.empty();
    } catch (ValueException notOneNumber) {
      return OptionalDouble.empty();
    }
  }

  OptionalDouble number(Expression formula) {
    return number(formula, it -> it.number(formula));
  }

  private static List<Values> valuesOf(Study study) {
    try {
      return Values.forStudy(study, Map.of());
    } catch (ValueException tooMany) {
      return List.of();
    }
  }

  private void noteUses(EObject part) {
    for (EReference feature : part.eClass().getEAllReferences()) {
      if (!feature.isContainment()) {
        for (EObject target : Written.parts(part, feature)) {
          uses.computeIfAbsent(target, it -> new ArrayList<>()).add(new Use(part, feature));
        }
      }
    }
  }
}
