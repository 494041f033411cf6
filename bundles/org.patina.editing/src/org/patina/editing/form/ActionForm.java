package org.patina.editing.form;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.patina.editing.Property;
import org.patina.editing.Slot;
import org.patina.model.Action;
import org.patina.model.ByState;
import org.patina.model.Component;
import org.patina.model.Expression;
import org.patina.model.Inspection;
import org.patina.model.Remedy;
import org.patina.model.Repair;
import org.patina.model.Replacement;
import org.patina.model.State;

/** The fields of an inspection, a repair or a replacement. */
final class ActionForm {
  private final Sheet sheet;
  private final Action action;
  private final Component component;
  private final List<State> states;

  ActionForm(Sheet sheet, Action action) {
    this.sheet = sheet;
    this.action = action;
    component = (Component) action.eContainer();
    states = component.getStates();
  }

  void write() {
    if (action instanceof Inspection) {
      sheet.head("Inspection " + action.getName(), "inspect");
    } else if (action instanceof Repair) {
      sheet.head("Repair " + action.getName(), "repair");
    } else {
      sheet.head("Replacement " + action.getName(), "replace");
    }
    sheet.name();
    sheet.typed(
        sheet.slot(Property.COST),
        sheet.figures.money("Cost"),
        "0",
        "Paid when the work starts. A formula will do, such as: if failed then 5000 else 1000");
    sheet.typed(
        sheet.slot(Property.DURATION),
        sheet.figures.time("Duration"),
        "0",
        "How long the component is stopped. A unit may follow the number, as in 4 hours.");
    if (action instanceof Inspection) {
      sheet.tick(
          sheet.slot(Property.ONLINE),
          "Runs on during the inspection",
          "The component is not stopped, and the result is its condition at the end.");
    } else if (action instanceof Repair repair) {
      outcome(repair);
    }
    if (!states.isEmpty()) {
      perState(Property.COST, sheet.figures.money("Cost in each state"), action.getCost());
      perState(
          Property.DURATION, sheet.figures.time("Duration in each state"), action.getDuration());
    }
    if (action instanceof Inspection inspection) {
      signals(inspection);
    } else {
      limits((Remedy) action);
    }
    if (action instanceof Repair repair) {
      settings(repair);
    }
  }

  private void perState(Property property, String title, @Nullable Expression formula) {
    boolean listed = formula instanceof ByState;
    sheet.section(
        property + " by state",
        title,
        states.size() <= Sheet.FEW && (listed || action instanceof Replacement));
    sheet.each(
        states,
        state ->
            sheet.typed(
                sheet.slot(property, state.getName()),
                state.getName(),
                formula == null
                    ? "0"
                    : sheet.figures.inState(formula, states.indexOf(state), state),
                "If the work starts in "
                    + state.getName()
                    + ". Leave it empty for the usual value."));
    if (listed) {
      sheet.typed(
          sheet.slot(property, "else"), "Any other state", "", "For the states left empty above.");
    }
  }

  private void outcome(Repair repair) {
    if (component.getWear() != null || repair.getTargetLevel() != null) {
      sheet.typed(
          sheet.slot(Property.TO_LEVEL),
          "Leads to level",
          "",
          "The measure afterwards: a number, or a law such as uniform(0, 30).");
    }
    if (states.isEmpty()) {
      if (component.getLifetime() != null) {
        sheet.note("It makes a failed component work again, at the same age.");
      }
      return;
    }
    boolean weighted = repair.getOutcomes().stream().anyMatch(it -> it.getChance() != null);
    Slot to = sheet.slot(Property.TO);
    List<Field.Offer> offers = new ArrayList<>();
    working().stream().limit(Sheet.MANY).forEach(it -> offers.add(Field.Offer.of(it.getName())));
    if (!repair.getOutcomes().isEmpty()) {
      offers.add(
          sheet.offer(to, "Several states", weighted, "{ " + sheet.slots.text(to) + ": 1 }"));
    }
    sheet.pick(to, "Leads to", offers, "The state afterwards, or several with a chance for each.");
    if (weighted) {
      sheet.section("outcomes", "Chance of each outcome", states.size() <= Sheet.FEW);
      sheet.each(
          states,
          state ->
              sheet.typed(
                  sheet.slot(Property.CHANCE, state.getName()),
                  state.getName(),
                  "0",
                  "The chances must add up to 1."));
    }
  }

  private void signals(Inspection inspection) {
    if (states.isEmpty()) {
      return;
    }
    boolean given = !inspection.getSignals().isEmpty();
    sheet.section("signals", "Imperfect readings", given);
    sheet.typed(
        sheet.slot(Property.SIGNALS),
        "Signals",
        "shows the state",
        "What it may show in place of the state, as in Low, Medium, High. It still finds any failure.");
    if (given) {
      sheet.note("The chance of each signal in each state, as in 0.7, 0.3:");
      sheet.each(
          working(),
          state ->
              sheet.typed(
                  sheet.slot(Property.READS, state.getName()),
                  state.getName(),
                  "",
                  "One chance for each signal, in their order. They must add up to 1."));
    }
  }

  private void limits(Remedy remedy) {
    if (!states.isEmpty()) {
      sheet.section("from", "Allowed from", states.size() <= Sheet.FEW);
      sheet.each(
          states,
          state ->
              sheet.tick(
                  sheet.slot(Property.FROM, state.getName()),
                  state.getName(),
                  "It may start in this state."));
      if (remedy.getAllowedFrom().isEmpty()) {
        sheet.note(
            "With none ticked, from any "
                + (remedy instanceof Repair ? "working state." : "state."));
      }
    }
    sheet.section("limits", "Limits", true);
    sheet.typed(
        sheet.slot(Property.DELAY),
        sheet.figures.time("Lead time"),
        "0",
        "From the decision to the start of the work, after a failure too.");
    if (remedy.getDelay() != null) {
      sheet.nest(
          () ->
              sheet.tick(
                  sheet.slot(Property.IDLE),
                  "Stands still meanwhile",
                  "Otherwise it runs on during the lead time, and may fail."));
    }
    if (remedy instanceof Repair) {
      sheet.typed(
          sheet.slot(Property.AT_MOST),
          "At most, times in a life",
          "no limit",
          "How often it may be done between two replacements.");
    }
  }

  private void settings(Repair repair) {
    int count = repair.getSettings().size();
    sheet.section("settings", "Settings to tune", count > 0);
    for (int number = 1; number <= count + 1; number++) {
      String detail = String.valueOf(number);
      sheet.typed(
          sheet.slot(Property.SETTING, detail),
          number > count ? "New setting" : "Setting",
          "its name",
          "A knob for the solver to tune, which this repair's formulas may use. Clear the name to remove it.");
      if (number <= count) {
        sheet.nest(
            () ->
                sheet.typed(
                    sheet.slot(Property.SETTING_RANGE, detail),
                    "Range",
                    "",
                    "The lowest and the highest value, as in 0, 2."));
      }
    }
  }

  private List<State> working() {
    return states.stream().filter(state -> !state.isFailed()).toList();
  }
}
