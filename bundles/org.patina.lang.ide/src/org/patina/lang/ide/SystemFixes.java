package org.patina.lang.ide;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.xtext.EcoreUtil2;
import org.patina.editing.Addresses;
import org.patina.editing.Gesture;
import org.patina.editing.Gestures;
import org.patina.editing.Property;
import org.patina.editing.Slot;
import org.patina.engine.Refusal;
import org.patina.lang.Document;
import org.patina.lang.problem.Problem;
import org.patina.lang.scoping.Names;
import org.patina.lang.value.Mistake;
import org.patina.model.Assembly;
import org.patina.model.Component;
import org.patina.model.Model;
import org.patina.model.Objective;
import org.patina.model.Part;
import org.patina.model.Remedy;
import org.patina.model.Replacement;
import org.patina.model.State;

/**
 * The quick fixes for a system and its studies.
 *
 * @param place where the problem lies
 */
record SystemFixes(Document document, Problem problem, EObject place) {
  List<Fix> of(Mistake mistake) {
    var model = (Model) EcoreUtil.getRootContainer(place);
    Assembly studied = Names.systemAt(place);
    Map<String, Gesture> cures = new LinkedHashMap<>();
    if (mistake == Mistake.MISSING_LINE && place instanceof Assembly system) {
      for (Component kind : model.getComponents()) {
        cures.put(
            "Add a part of `" + kind.getName() + "`",
            new Gesture.AddPart(system.getName(), kind.getName()));
      }
    } else if (mistake == Mistake.BAD_OBJECTIVE && place instanceof Objective) {
      var slot = new Slot(new Addresses(model).of(place), Property.OBJECTIVE);
      cures.put(
          "Change to `minimize average cost`", new Gesture.Fill(slot, "minimize average cost"));
    } else if (mistake == Mistake.UNCOVERED_CONDITION && studied != null) {
      for (String rule : studied.getParts().stream().flatMap(this::missingRules).toList()) {
        cures.put("Add `" + rule + "`", new Gesture.AddRule(new Addresses(model).of(place), rule));
      }
    }
    return cures.entrySet().stream()
        .flatMap(it -> fix(it.getKey(), it.getValue()).stream())
        .toList();
  }

  /** One for each remedy of the failure that the problem names. */
  private Stream<String> missingRules(Part part) {
    List<String> rules = new ArrayList<>();
    for (State state : part.getComponent().getStates()) {
      String head = part.getName() + " in " + state.getName() + ": ";
      if (problem.message().contains("`" + head)) {
        EcoreUtil2.typeSelect(part.getComponent().getActions(), Remedy.class).stream()
            .filter(
                it ->
                    it.getAllowedFrom().isEmpty()
                        ? it instanceof Replacement
                        : it.getAllowedFrom().contains(state))
            .forEach(it -> rules.add(head + it.getName()));
      }
    }
    return rules.stream();
  }

  private Optional<Fix> fix(String label, Gesture gesture) {
    try {
      return Optional.of(
          new Fix(label, Gestures.apply(document, gesture).edits(), Optional.empty()));
    } catch (Refusal unsuited) {
      return Optional.empty();
    }
  }
}
