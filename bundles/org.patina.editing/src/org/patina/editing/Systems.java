package org.patina.editing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.xtext.EcoreUtil2;
import org.patina.engine.Refusal;
import org.patina.lang.edit.Stretch;
import org.patina.model.Assembly;
import org.patina.model.Component;
import org.patina.model.Part;
import org.patina.model.PatinaPackage.Literals;
import org.patina.model.Remedy;
import org.patina.model.Replacement;
import org.patina.model.State;

/** Adds systems and their parts, and finds their slots. */
final class Systems {
  private final Plan plan;

  Systems(Plan plan) {
    this.plan = plan;
  }

  Change add() {
    String name = FreeNames.inFile(plan).like("System");
    plan.block(plan.model)
        .add(Line.SYSTEM, Additions.braced("system " + name, List.of("setup cost 500")));
    return plan.change("Add System", Optional.of(Address.system(name)));
  }

  Change addPart(String owner, String kind) {
    Assembly system = plan.find(Address.system(owner), Assembly.class);
    Component component = plan.component(kind);
    if (component.getWear() != null || component.getLifetime() != null) {
      throw new Refusal(
          "A part of a system needs states, but `"
              + kind
              + "` has "
              + (component.getWear() != null ? "wear" : "a lifetime")
              + ". Choose a component with states.");
    }
    String name = FreeNames.in(plan, system).numbered(kind);
    plan.block(system).add(Line.PART, "part " + name + ": " + kind);
    return plan.change("Add Part", Optional.of(Address.part(owner, name)));
  }

  Spot find(Assembly system, Slot slot) {
    if (slot.property() != Property.SETUP_COST) {
      throw Spot.missing(slot);
    }
    return Spot.line(plan, plan.block(system), Line.SETUP_COST);
  }

  Spot find(Part part, Slot slot) {
    Stretch component = plan.words.only(part, Literals.PART__COMPONENT);
    return switch (slot.property()) {
      case COMPONENT -> Spot.required(plan, component);
      case COUNT -> {
        if (part.getCount() == null) {
          yield Spot.absent(typed -> plan.draft.before(component.first(), typed + " of "));
        }
        Stretch count = plan.words.only(part, Literals.PART__COUNT);
        yield Spot.optional(plan, count, () -> plan.draft.dropWords(count.widened(0, 1)));
      }
      default -> throw Spot.missing(slot);
    };
  }

  /** The rules that put each failure right, and do nothing else. */
  static List<String> runningToFailure(Assembly system) {
    Map<Component, List<String>> parts = new LinkedHashMap<>();
    for (Part part : system.getParts()) {
      parts.computeIfAbsent(part.getComponent(), key -> new ArrayList<>()).add(part.getName());
    }
    List<String> rules = new ArrayList<>();
    parts.forEach(
        (component, names) -> {
          Map<Remedy, List<String>> failures = new LinkedHashMap<>();
          for (State state : component.getStates()) {
            if (state.isFailed()) {
              failures
                  .computeIfAbsent(remedy(component, state), key -> new ArrayList<>())
                  .add(state.getName());
            }
          }
          failures.forEach(
              (remedy, states) ->
                  rules.add(
                      String.join(", ", names)
                          + " in "
                          + String.join(", ", states)
                          + ": "
                          + remedy.getName()));
        });
    return rules;
  }

  private static Remedy remedy(Component component, State failure) {
    return EcoreUtil2.typeSelect(component.getActions(), Remedy.class).stream()
        .filter(
            it ->
                it.getAllowedFrom().isEmpty()
                    ? it instanceof Replacement
                    : it.getAllowedFrom().contains(failure))
        .min(Comparator.comparing(it -> !(it instanceof Replacement)))
        .orElseThrow(
            () ->
                new Refusal(
                    "A policy must put a failure right. Add a replacement to `"
                        + component.getName()
                        + "` first."));
  }
}
