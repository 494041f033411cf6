package org.patina.lang.validation;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.patina.lang.problem.Problem;
import org.patina.lang.problem.Span;
import org.patina.lang.scoping.Spans;
import org.patina.lang.value.Mistake;
import org.patina.lang.value.Reliance;
import org.patina.model.Component;
import org.patina.model.Dataset;
import org.patina.model.Inspection;
import org.patina.model.Parameter;
import org.patina.model.PatinaPackage.Literals;
import org.patina.model.Symbol;

/** Finds parameters in a {@code fit} line that no records could estimate as they stand. */
public final class FittedCheck {
  private FittedCheck() {}

  /** The warnings for a block of a sound component. */
  public static List<Problem> of(Dataset data) {
    List<Problem> problems = new ArrayList<>();
    List<Parameter> fitted = data.getFitted();
    Set<Symbol> used = Reliance.of(seenInRecords(data.getComponent()), Set.copyOf(fitted));
    for (int i = 0; i < fitted.size(); i++) {
      Parameter parameter = fitted.get(i);
      if (parameter.eIsProxy()) {
        continue;
      }
      List<String> sources =
          Reliance.of(List.of(parameter.getValue()), List.of()).stream()
              .filter(Parameter.class::isInstance)
              .map(Symbol::getName)
              .toList();
      if (!used.contains(parameter)) {
        problems.add(
            Mistake.FITTED_UNUSED.at(
                place(data, i),
                "The deterioration of "
                    + Phrases.quoted(data.getComponent())
                    + " never uses "
                    + Phrases.quoted(parameter)
                    + ", so records say nothing about it. Remove it from `fit`."));
      } else if (!sources.isEmpty()) {
        problems.add(
            Mistake.FITTED_FORMULA.at(
                place(data, i),
                Phrases.quoted(parameter)
                    + " is a formula of "
                    + Phrases.listed(sources)
                    + ", which its estimate would replace. Fit what it is made of, or give it a"
                    + " plain number."));
      }
    }
    return problems;
  }

  private static Span place(Dataset data, int index) {
    return Spans.of(data, Literals.DATASET__FITTED, index);
  }

  private static List<EObject> seenInRecords(Component component) {
    List<EObject> parts = new ArrayList<>(component.getTransitions());
    if (component.getWear() != null) {
      parts.add(component.getWear());
    }
    if (component.getLifetime() != null) {
      parts.add(component.getLifetime());
    }
    for (EObject action : component.getActions()) {
      if (action instanceof Inspection inspection) {
        parts.addAll(inspection.getReadings());
      }
    }
    return parts;
  }
}
