package org.patina.editing.form;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.xtext.EcoreUtil2;
import org.patina.editing.Property;
import org.patina.editing.Slot;
import org.patina.editing.form.Field.Offer;
import org.patina.lang.scoping.Names;
import org.patina.model.Assembly;
import org.patina.model.Component;
import org.patina.model.Part;
import org.patina.model.PartRule;
import org.patina.model.Remedy;
import org.patina.model.Repair;
import org.patina.model.Rule;
import org.patina.model.State;

/** The fields of a rule in a system's policy. */
final class PartRuleForm {
  private final Sheet sheet;
  private final Assembly system;

  PartRuleForm(Sheet sheet, Assembly system) {
    this.sheet = sheet;
    this.system = system;
  }

  /** For a rule that does not suit its study. */
  static void asText(Sheet sheet, String number) {
    sheet.typed(sheet.slot(Property.CONDITION, number), "When", "", "As it stands in the text.");
    sheet.typed(sheet.slot(Property.DECISION, number), "Do", "", "What is done then.");
  }

  /** Takes the opportunity of a stop, for the first part that can. */
  Optional<String> newRule() {
    for (Part part : system.getParts()) {
      for (State state : lastWorking(part).stream().toList()) {
        for (Remedy remedy : remedies(part.getComponent())) {
          if (remedy.getAllowedFrom().isEmpty() || remedy.getAllowedFrom().contains(state)) {
            return Optional.of(
                part.getName() + " in " + state.getName() + " when stopped: " + remedy.getName());
          }
        }
      }
    }
    return Optional.empty();
  }

  void write(Rule any, String number) {
    Component component = Names.componentAt(any);
    if (!(any instanceof PartRule rule) || component == null) {
      asText(sheet, number);
      return;
    }
    Slot condition = sheet.slot(Property.CONDITION, number);
    sheet.pick(
        condition, "For", kinds(condition, component), "The parts of one rule share a component.");
    sheet.nest(() -> condition(rule, component, number));
    Slot decision = sheet.slot(Property.DECISION, number);
    List<Offer> offers = new ArrayList<>();
    for (Remedy remedy : remedies(component)) {
      offers.add(
          new Offer(
              (remedy instanceof Repair ? "Repair: " : "Replace: ") + remedy.getName(),
              remedy.getName()));
    }
    offers.add(new Offer("Wait", "wait"));
    sheet.pick(decision, "Do", offers, "What is done to each unit that the rule matches.");
  }

  private List<Offer> kinds(Slot condition, Component now) {
    Map<Component, Offer> offers = new LinkedHashMap<>();
    for (Part part : system.getParts()) {
      Component kind = part.getComponent();
      lastWorking(part)
          .map(
              state ->
                  sheet.offer(
                      condition,
                      "Parts of " + kind.getName(),
                      kind.equals(now),
                      part.getName() + " in " + state.getName()))
          .ifPresent(offer -> offers.putIfAbsent(kind, offer));
    }
    return List.copyOf(offers.values());
  }

  private void condition(PartRule rule, Component component, String number) {
    sheet.each(
        system.getParts().stream()
            .filter(part -> part.getComponent().equals(component) || rule.getParts().contains(part))
            .toList(),
        part ->
            sheet.tick(
                sheet.slot(Property.LISTED_PART, number + "." + part.getName()),
                part.getName(),
                "The rule covers the units of this part."));
    sheet.each(
        component.getStates(),
        state ->
            sheet.tick(
                sheet.slot(Property.LISTED, number + "." + state.getName()),
                "In " + state.getName(),
                "The rule covers units in this state."));
    sheet.tick(
        sheet.slot(Property.WHEN_STOPPED, number),
        "When stopped",
        "Only in a step in which another rule stops the system anyway.");
    sheet.typed(
        sheet.slot(Property.TESTS, number),
        "Only if",
        "always",
        "A test of the states found, as in at least 2 Idlers in Worn. Put and between several.");
  }

  private static Optional<State> lastWorking(Part part) {
    return part.getComponent().getStates().stream()
        .filter(state -> !state.isFailed())
        .reduce((first, second) -> second);
  }

  private static List<Remedy> remedies(Component component) {
    return EcoreUtil2.typeSelect(component.getActions(), Remedy.class);
  }
}
