package org.patina.study;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.jspecify.annotations.Nullable;
import org.patina.lang.fingerprint.Fingerprint;
import org.patina.lang.value.ValueException;
import org.patina.lang.value.Values;
import org.patina.model.Assembly;
import org.patina.model.Component;
import org.patina.model.Expression;
import org.patina.model.Function;
import org.patina.model.Model;
import org.patina.model.Named;
import org.patina.model.Study;

/**
 * All that a study's results depend on: while it stays equal, they hold. It is what an annotation's
 * fingerprint covers, and also the strategies, the user's policies and the names in the results.
 * Comments, layout, stored policies and other studies are no part of it.
 */
public record Meaning(List<String> parts) {
  /** Absent if a value cannot be worked out, which solving would report. */
  static Optional<Meaning> of(Study study, Map<String, Double> set) {
    try {
      List<String> parts = new ArrayList<>(labels(study));
      parts.add(Fingerprint.of(study, "", Map.of(), set));
      for (Values values : Values.forStudy(study, set)) {
        parts.add(values.chosen().toString());
        study.getStrategies().forEach(call -> parts.add(call.getStrategy() + values.options(call)));
        study.getPolicies().stream()
            .filter(policy -> policy.getSolved() == null)
            .forEach(policy -> parts.add(spelled(policy, values)));
        parts.add(spelled(study.getObjective(), values));
        study.getRequirements().forEach(line -> parts.add(spelled(line, values)));
        if (study.getChoices().size() > 1) {
          // The fingerprint does not tell which of two chosen parameters went where.
          Assets.all(study).forEach(asset -> parts.add(spelled(asset, values)));
        }
      }
      return Optional.of(new Meaning(List.copyOf(parts)));
    } catch (ValueException e) {
      return Optional.empty();
    }
  }

  /** The states are in order, because a policy's rules follow it. */
  private static List<String> labels(Study study) {
    List<String> labels = new ArrayList<>();
    labels.add(Objects.requireNonNullElse(((Model) study.eContainer()).getCurrency(), ""));
    labels.add(study.getAsset().getName());
    for (Component component : Assets.components(study)) {
      component.getStates().forEach(state -> labels.add(state.getName()));
    }
    if (study.getAsset() instanceof Assembly system) {
      system.getParts().forEach(part -> labels.add(part.getName()));
    }
    return labels;
  }

  /** A part with all that it holds, and with numbers in place of the formulas that have one. */
  private static String spelled(@Nullable EObject part, Values values) {
    return spelled(part, values, new HashSet<>());
  }

  private static String spelled(@Nullable EObject part, Values values, Set<Function> told) {
    if (part == null) {
      return "";
    }
    if (part instanceof Expression expression) {
      try {
        return String.valueOf(values.number(expression));
      } catch (ValueException notOneNumber) {
        // Its pieces stand for it.
      }
    }
    var text = new StringJoiner(",", part.eClass().getName() + "(", ")");
    for (EAttribute attribute : part.eClass().getEAllAttributes()) {
      text.add(String.valueOf(part.eGet(attribute)));
    }
    for (EObject target : part.eCrossReferences()) {
      text.add(
          target instanceof Function function && told.add(function)
              ? spelled(function.getBody(), values, told)
              : ((Named) target).getName());
    }
    for (EObject child : part.eContents()) {
      text.add(child.eContainingFeature().getName() + "=" + spelled(child, values, told));
    }
    return text.toString();
  }
}
