package org.patina.editing.form;

import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.patina.editing.Address;
import org.patina.editing.Gesture;
import org.patina.editing.Laws;
import org.patina.editing.Property;
import org.patina.engine.Numerals;
import org.patina.model.Component;
import org.patina.model.Expression;
import org.patina.model.State;
import org.patina.model.Transition;
import org.patina.model.TransitionKind;

/** The fields of a component, a state and a transition. */
final class ComponentForm {
  private ComponentForm() {}

  static void component(Sheet sheet, Component component) {
    sheet.head("Component " + component.getName(), "component");
    sheet.name();
    if (component.getWear() != null) {
      wear(sheet, component);
    }
    if (component.getLifetime() != null) {
      sheet.section("lifetime", sheet.figures.time("Lifetime"), true);
      law(sheet, component, Property.LIFETIME, "The law of the age at which it fails.");
    }
    costs(sheet);
    failure(sheet);
    sheet.section("time", "Time", true);
    sheet.typed(
        sheet.slot(Property.STEP),
        sheet.figures.time("Step"),
        "continuous",
        "Decisions fall on a grid with this spacing. Probabilities and normal wear need one.");
    sheet.typed(
        sheet.slot(Property.USAGE),
        "In use",
        "all the time",
        "Ties the model's time to the calendar, as in 4000 hours per year or 20000 km per year.");
  }

  private static void wear(Sheet sheet, Component component) {
    sheet.section("wear", "Wear", true);
    law(sheet, component, Property.WEAR, "The law of the wear since new, at each age.");
    sheet.typed(
        sheet.slot(Property.STARTS_AT),
        "Starts at",
        "0",
        "The measure when new. Above the failure level, the measure falls as a wall's thickness does.");
    sheet.typed(
        sheet.slot(Property.FAILS_AT), "Fails at", "", "The measure at which it has failed.");
    sheet.typed(
        sheet.slot(Property.LEVELS),
        "Levels",
        "read exactly",
        "Cuts the way from new to failure into so many equal levels, which is all that an inspection tells.");
  }

  private static void law(Sheet sheet, Component component, Property whole, String help) {
    Set<String> arguments = Laws.arguments(component).keySet();
    if (!arguments.isEmpty()) {
      sheet.pick(
          sheet.slot(Property.LAW),
          "Law",
          Laws.offered(component).stream().map(it -> new Field.Offer(Sheet.plain(it), it)).toList(),
          help + " Another law starts with values of its own.");
    }
    for (String name : arguments) {
      sheet.nest(
          () ->
              sheet.typed(
                  sheet.slot(Property.LAW_ARGUMENT, name),
                  name.equals("sd") ? "Standard deviation" : Sheet.plain(name),
                  "",
                  whole == Property.WEAR
                      ? "A number, or a formula of age."
                      : "A number or a formula."));
    }
    sheet.typed(sheet.slot(whole), "As a formula", "", help);
  }

  private static void costs(Sheet sheet) {
    Figures figures = sheet.figures;
    sheet.section("costs", "Costs", true);
    sheet.typed(
        sheet.slot(Property.RUNNING_COST),
        figures.moneyRate("Running cost"),
        "0",
        "Paid while it is in operation. A state may have its own instead.");
    sheet.typed(
        sheet.slot(Property.DOWNTIME_COST),
        figures.moneyRate("Downtime cost"),
        "0",
        "Paid while it is stopped for an inspection, a repair or a replacement.");
    sheet.typed(
        sheet.slot(Property.MONITORING_COST),
        figures.moneyRate("Monitoring cost"),
        "not offered",
        "Paid while it is watched without a break. Without this, monitoring only shows the best that could be done.");
  }

  private static void failure(Sheet sheet) {
    sheet.section("failure", "Failure", true);
    sheet.typed(
        sheet.slot(Property.FAILURE_COST),
        sheet.figures.money("Cost of a failure"),
        "0",
        "Paid once for each failure, on top of the action that puts it right.");
    sheet.typed(
        sheet.slot(Property.FAILURE_RUNNING_COST),
        sheet.figures.moneyRate("Cost while failed"),
        "0",
        "Paid while it is failed and not stopped, in place of the running cost.");
    sheet.typed(
        sheet.slot(Property.NOTICED),
        "Chance to notice at once",
        "1",
        "From 0 to 1. A failure that is not noticed stays hidden until an inspection.");
    sheet.typed(
        sheet.slot(Property.NOTICED_LATER),
        "Chance to notice later, per step",
        "0",
        "The chance that a hidden failure shows at the end of each later step. It needs a step.");
    sheet.tick(
        sheet.slot(Property.COUNTED_FROM_STEP_START),
        "Failed from the start of its step",
        "The step in which it fails counts as failed. It needs a step, and is not for rates.");
  }

  static void state(Sheet sheet, State state) {
    Component component = (Component) state.eContainer();
    sheet.head("State " + state.getName(), state.isFailed() ? "failed" : "state");
    sheet.name();
    if (!state.isFailed() || state.getRunningCost() != null) {
      Expression usual = component.getRunningCost();
      sheet.typed(
          sheet.slot(Property.RUNNING_COST),
          sheet.figures.moneyRate("Running cost"),
          usual == null ? "0" : Sheet.oneLine(sheet.slots.text(usual)),
          "Paid while it runs in this state, in place of the component's running cost.");
    }
    sheet.tick(sheet.slot(Property.FAILED), "Failed", "In this state it is out of order.");
    if (state.isFailed()) {
      sheet.commands(
          new Command.Open(
              "Costs of a failure of " + component.getName(),
              sheet.slots.addresses().of(component)));
    } else if (component.getStates().get(0).equals(state)) {
      sheet.note("This is the first state, so a new component starts in it.");
    } else {
      sheet.commands(
          new Command.Perform("Make this the state when new", new Gesture.MakeFirst(sheet.part)));
    }
  }

  static void transition(Sheet sheet, Transition line) {
    Address part = sheet.part;
    boolean rate = line.getKind() == TransitionKind.RATE;
    sheet.head("Transition " + part.name() + " → " + part.target(), "transition");
    sheet.typed(
        sheet.slot(Property.VALUE),
        rate ? "Rate per " + sheet.figures.unit() : "Probability per step",
        "",
        rate
            ? "One over the mean time until it happens: 1 / 200 for once in 200. It may depend on age."
            : "From 0 to 1, at the end of each step. It may depend on age.");
    double value = sheet.figures.number(line.getValue(), 0);
    if (rate && value > 0 && Double.isFinite(1 / value)) {
      sheet.note(
          "That is once in "
              + Numerals.significant(1 / value, 3)
              + " "
              + sheet.figures.units()
              + " spent in "
              + part.name()
              + ".");
    }
    sheet.pick(
        sheet.slot(Property.KIND),
        "Given as",
        List.of(new Field.Offer("Rate", "rate"), new Field.Offer("Probability", "probability")),
        "A rate acts all the time. A probability acts once in each step, so the component needs a step.");
    Component component = (Component) line.eContainer();
    sheet.pick(
        sheet.slot(Property.SOURCE),
        "From",
        ends(component, state -> !state.isFailed() && isFree(line, state, line.getTarget())),
        "The state that it leaves.");
    sheet.pick(
        sheet.slot(Property.TARGET),
        "To",
        ends(component, state -> isFree(line, line.getSource(), state)),
        "The state that it reaches.");
  }

  private static List<Field.Offer> ends(Component component, Predicate<State> possible) {
    return component.getStates().stream()
        .limit(Sheet.MANY)
        .filter(possible)
        .map(state -> Field.Offer.of(state.getName()))
        .toList();
  }

  private static boolean isFree(Transition line, State source, State target) {
    return !source.equals(target)
        && ((Component) line.eContainer())
            .getTransitions().stream()
                .filter(other -> !other.equals(line))
                .noneMatch(it -> source.equals(it.getSource()) && target.equals(it.getTarget()));
  }
}
