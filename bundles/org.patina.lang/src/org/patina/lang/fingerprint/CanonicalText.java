package org.patina.lang.fingerprint;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.patina.lang.scoping.Names;
import org.patina.lang.value.CallArguments;
import org.patina.lang.value.ValueException;
import org.patina.lang.value.Values;
import org.patina.model.Asset;
import org.patina.model.ByState;
import org.patina.model.Call;
import org.patina.model.Callable;
import org.patina.model.Component;
import org.patina.model.Expression;
import org.patina.model.Function;
import org.patina.model.Interest;
import org.patina.model.Named;
import org.patina.model.Part;
import org.patina.model.PatinaPackage.Literals;
import org.patina.model.PerUnit;
import org.patina.model.Reference;
import org.patina.model.StateCase;
import org.patina.model.Study;
import org.patina.model.Usage;

/**
 * Writes a study so that the same meaning gives the same text. It walks the metamodel and skips
 * what is not set, so a new feature counts without being listed, and leaves older models as they
 * were.
 */
final class CanonicalText {
  private static final MathContext DIGITS = new MathContext(12);

  private final Values values;
  private final Map<Function, String> functions = new HashMap<>();

  CanonicalText(Values values) {
    this.values = values;
  }

  static String number(double value) {
    return new BigDecimal(value).round(DIGITS).stripTrailingZeros().toString();
  }

  static String unordered(Stream<String> parts) {
    return parts.sorted().collect(Collectors.joining(",", "{", "}"));
  }

  private static String ordered(Stream<String> parts) {
    return parts.collect(Collectors.joining(",", "[", "]"));
  }

  String of(Study study) {
    return ordered(
        Stream.of(
            values.units().name(),
            part(study.getAsset()),
            part(study.getObjective()),
            unordered(study.getRequirements().stream().map(this::part)),
            unordered(values.chosen().values().stream().map(CanonicalText::number))));
  }

  private String part(EObject part) {
    if (part instanceof Expression expression) {
      return expression(expression);
    } else if (part instanceof Usage) {
      return number(values.units().perYear(Names.componentAt(part)).orElseThrow());
    } else if (part instanceof Interest interest) {
      return number(values.units().force(interest, Names.clockAt(part)));
    }
    return features(part);
  }

  private String features(EObject part) {
    List<String> entries = new ArrayList<>();
    for (EStructuralFeature feature : part.eClass().getEAllStructuralFeatures()) {
      // Policies name states and actions, but never the asset.
      boolean label = part instanceof Asset && feature.equals(Literals.NAMED__NAME);
      boolean single =
          part instanceof Part unit
              && feature.equals(Literals.PART__COUNT)
              && unit.getCount() != null
              && expression(unit.getCount()).equals("1");
      if (part.eIsSet(feature) && !label && !single) {
        entries.add(feature.getName() + "=" + feature(part, feature));
      }
    }
    if (part instanceof Component component && !component.getStates().isEmpty()) {
      entries.add("first=" + component.getStates().get(0).getName());
    }
    return part.eClass().getName() + unordered(entries.stream());
  }

  private String feature(EObject owner, EStructuralFeature feature) {
    if (!(owner.eGet(feature) instanceof List<?> list)) {
      return entry(feature, owner.eGet(feature));
    }
    Stream<String> entries = list.stream().map(entry -> entry(feature, entry));
    boolean orderCounts =
        feature.equals(Literals.INSPECTION__SIGNALS) || feature.equals(Literals.READING__CHANCES);
    return orderCounts ? ordered(entries) : unordered(entries);
  }

  private String entry(EStructuralFeature feature, Object value) {
    if (!(feature instanceof EReference reference)) {
      return String.valueOf(value);
    }
    return reference.isContainment() || value instanceof Component
        ? part((EObject) value)
        : ((Named) value).getName();
  }

  private String expression(Expression expression) {
    try {
      return number(values.number(expression));
    } catch (ValueException notOneNumber) {
      return structure(expression);
    }
  }

  private String structure(Expression expression) {
    if (expression instanceof Reference reference
        && reference.getSymbol().eContainer() instanceof Function function) {
      return "#" + function.getInputs().indexOf(reference.getSymbol());
    } else if (expression instanceof Call call) {
      return callee(call.getFunction())
          + ordered(CallArguments.inOrder(call).stream().map(this::expression));
    } else if (expression instanceof PerUnit per) {
      double length = values.units().length(per.getUnit()).orElseThrow();
      return "per" + ordered(Stream.of(expression(per.getAmount()), number(length)));
    } else if (expression instanceof ByState table) {
      List<String> cases = new ArrayList<>();
      for (StateCase entry : table.getCases()) {
        String value = expression(entry.getValue());
        entry.getStates().forEach(state -> cases.add(state.getName() + ":" + value));
      }
      return "by"
          + unordered(cases.stream())
          + (table.getFallback() == null ? "" : expression(table.getFallback()));
    }
    return features(expression);
  }

  private String callee(Callable callable) {
    if (!(callable instanceof Function function)) {
      return callable.getName();
    }
    String digest = functions.get(function);
    if (digest == null) {
      digest = Fingerprint.digest(expression(function.getBody()));
      functions.put(function, digest);
    }
    return digest;
  }
}
