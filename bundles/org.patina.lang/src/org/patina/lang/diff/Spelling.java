package org.patina.lang.diff;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.jspecify.annotations.Nullable;
import org.patina.model.ActionCall;
import org.patina.model.Argument;
import org.patina.model.BuiltinFunction;
import org.patina.model.Call;
import org.patina.model.Component;
import org.patina.model.Expression;
import org.patina.model.Input;
import org.patina.model.Named;
import org.patina.model.PatinaPackage.Literals;
import org.patina.model.Repair;
import org.patina.model.Setting;
import org.patina.model.Signal;
import org.patina.model.Variable;

/**
 * Writes a part so that layout, and order that means nothing, leave no trace. It walks the
 * metamodel, so a new feature counts without being listed.
 *
 * @param values if given, what stands for each formula in place of its own spelling
 */
record Spelling(Naming naming, @Nullable Valuing values) {
  private static final Set<EStructuralFeature> ORDERED =
      Set.of(
          Literals.INSPECTION__SIGNALS,
          Literals.READING__CHANCES,
          Literals.POLICY__RULES,
          Literals.PERFORM__CALLS,
          Literals.CALLABLE__INPUTS);

  /** Gives a part the name under which both versions know it. */
  interface Naming {
    String of(Named part);
  }

  /** Gives equal text to formulas that have equal values. */
  interface Valuing {
    String of(Expression formula);
  }

  Spelling(Naming naming) {
    this(naming, null);
  }

  static boolean orderCounts(EStructuralFeature feature) {
    return ORDERED.contains(feature);
  }

  String of(EObject part) {
    if (values != null && part instanceof Expression formula) {
      return values.of(formula);
    }
    var text = new StringJoiner(",", part.eClass().getName() + "(", ")");
    part.eClass().getEAllStructuralFeatures().forEach(feature -> text.add(of(part, feature)));
    if (part instanceof Component component && !component.getStates().isEmpty()) {
      text.add(naming.of(component.getStates().get(0)));
    }
    return text.toString();
  }

  String of(EObject owner, EStructuralFeature feature) {
    List<String> entries = new ArrayList<>(entries(owner, feature));
    if (feature.equals(Literals.CALL__ARGUMENTS)) {
      List<Argument> arguments = ((Call) owner).getArguments();
      int placed = (int) arguments.stream().takeWhile(it -> it.getName() == null).count();
      Collections.sort(entries.subList(placed, entries.size()));
    } else if (!orderCounts(feature)) {
      Collections.sort(entries);
    }
    return entries.toString();
  }

  List<String> entries(EObject owner, EStructuralFeature feature) {
    if (feature instanceof EReference reference) {
      return reference.isContainment()
          ? Written.parts(owner, feature).stream().map(this::of).toList()
          : Written.names(owner, reference, this::target);
    } else if (feature.equals(Literals.NAMED__NAME)) {
      return List.of(naming.of((Named) owner));
    } else if (feature.equals(Literals.ARGUMENT__NAME)) {
      Optional<String> input = input((Argument) owner).map(naming::of);
      if (input.isPresent()) {
        return List.of(input.get());
      }
    }
    return Written.entries(owner, feature).stream()
        .map(it -> '"' + it.toString().replace("\"", "\"\"") + '"')
        .toList();
  }

  /** A local or built-in name may hide another, so its kind is part of it. */
  String target(Named target) {
    boolean plain =
        !(target instanceof Setting
            || target instanceof Input
            || target instanceof Signal
            || target instanceof Variable
            || target instanceof BuiltinFunction);
    return (plain ? "" : target.eClass().getName() + " ") + naming.of(target);
  }

  /** An argument holds only the name of its input or setting, which may have been renamed. */
  private static Optional<Named> input(Argument argument) {
    List<? extends Named> inputs = List.of();
    if (argument.eContainer() instanceof Call call) {
      inputs = call.getFunction().getInputs();
    } else if (argument.eContainer() instanceof ActionCall call
        && call.getAction() instanceof Repair repair) {
      inputs = repair.getSettings();
    }
    return inputs.stream()
        .map(Named.class::cast)
        .filter(it -> it.getName().equals(argument.getName()))
        .findFirst();
  }
}
