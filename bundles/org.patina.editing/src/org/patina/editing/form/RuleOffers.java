package org.patina.editing.form;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.patina.editing.Slot;
import org.patina.editing.form.Field.Offer;
import org.patina.model.Above;
import org.patina.model.Action;
import org.patina.model.ActionCall;
import org.patina.model.AgeTimer;
import org.patina.model.Below;
import org.patina.model.CalendarTimer;
import org.patina.model.ChanceOf;
import org.patina.model.Component;
import org.patina.model.ConditionRule;
import org.patina.model.Decision;
import org.patina.model.Expression;
import org.patina.model.InLevels;
import org.patina.model.InStates;
import org.patina.model.Inspection;
import org.patina.model.Monitor;
import org.patina.model.OnFailure;
import org.patina.model.OnSignal;
import org.patina.model.Otherwise;
import org.patina.model.Perform;
import org.patina.model.Policy;
import org.patina.model.Repair;
import org.patina.model.Replacement;
import org.patina.model.Rule;
import org.patina.model.Selector;
import org.patina.model.Signal;
import org.patina.model.State;
import org.patina.model.Wait;

/** The conditions and decisions that suit a component, each with values to start from. */
final class RuleOffers {
  private static final String INTERVAL = "10";
  private static final String AGE = "100";

  private final Sheet sheet;
  private final Component component;

  RuleOffers(Sheet sheet, Component component) {
    this.sheet = sheet;
    this.component = component;
  }

  static List<Signal> signals(Component component) {
    return component.getActions().stream()
        .flatMap(it -> it instanceof Inspection look ? look.getSignals().stream() : Stream.empty())
        .toList();
  }

  /** For the first condition that has no rule of its own. It inspects, if it can. */
  String newRule(Policy policy) {
    Set<State> covered = new HashSet<>();
    for (Rule rule : policy.getRules()) {
      if (rule instanceof ConditionRule it && it.getSelector() instanceof InStates listed) {
        covered.addAll(listed.getStates());
      }
    }
    String look = first(Inspection.class).map(action -> call(action, true)).orElse("wait");
    if (component.getWear() != null) {
      double start = sheet.figures.number(component.getStartsAt(), 0);
      boolean falls = start > sheet.figures.number(component.getFailsAt(), start);
      return (falls ? "above " : "below ") + halfway() + ": " + look;
    }
    return working()
        .min(Comparator.comparing(covered::contains))
        .map(state -> "in " + state.getName() + ": " + look)
        .orElse("otherwise: " + look);
  }

  Optional<String> newTimer() {
    return first(Replacement.class).map(action -> "at age " + AGE + ": " + action.getName());
  }

  List<Offer> conditions(Slot slot, Rule rule) {
    if (!(rule instanceof ConditionRule guarded)) {
      return List.of(
          sheet.offer(slot, "At an age", rule instanceof AgeTimer, "at age " + AGE),
          sheet.offer(slot, "Every so often", rule instanceof CalendarTimer, "every " + AGE));
    }
    Selector now = guarded.getSelector();
    List<Offer> offers = new ArrayList<>();
    Optional<String> state = working().map(State::getName).reduce((first, second) -> second);
    state.ifPresent(
        name ->
            offers.add(
                sheet.offer(slot, "In these states", now instanceof InStates, "in " + name)));
    if (component.getWear() != null) {
      offers.add(sheet.offer(slot, "Measure below", now instanceof Below, "below " + halfway()));
      offers.add(sheet.offer(slot, "Measure above", now instanceof Above, "above " + halfway()));
    }
    if (component.getLevels() != null) {
      offers.add(sheet.offer(slot, "In these levels", now instanceof InLevels, "in levels 1"));
    }
    if (state.isPresent() && !signals(component).isEmpty()) {
      String signal = signals(component).get(0).getName();
      offers.add(
          sheet.offer(slot, "On these signals", now instanceof OnSignal, "on signal " + signal));
      offers.add(
          sheet.offer(
              slot,
              "By the chance of states",
              now instanceof ChanceOf,
              "when chance of " + state.get() + " >= 0.5"));
    }
    offers.add(sheet.offer(slot, "On failure", now instanceof OnFailure, "on failure"));
    offers.add(sheet.offer(slot, "Otherwise", now instanceof Otherwise, "otherwise"));
    return offers;
  }

  List<Offer> decisions(Slot slot, Rule rule) {
    Decision now = rule.getDecision();
    List<Action> done =
        now instanceof Perform perform
            ? perform.getCalls().stream().map(ActionCall::getAction).toList()
            : List.of();
    boolean timer = !(rule instanceof ConditionRule);
    List<Offer> offers = new ArrayList<>();
    for (Action action : component.getActions()) {
      String verb =
          action instanceof Inspection
              ? "Inspect: "
              : action instanceof Repair ? "Repair: " : "Replace: ";
      offers.add(
          sheet.offer(
              slot, verb + action.getName(), done.equals(List.of(action)), call(action, !timer)));
    }
    if (!timer) {
      offers.add(sheet.offer(slot, "Wait for a failure", now instanceof Wait, "wait"));
      offers.add(sheet.offer(slot, "Monitor", now instanceof Monitor, "monitor"));
      return offers;
    }
    for (Action look : all(Inspection.class).toList()) {
      for (Action renew : all(Replacement.class).toList()) {
        String both = look.getName() + " then " + renew.getName();
        offers.add(sheet.offer(slot, both, done.equals(List.of(look, renew)), both));
      }
    }
    return offers;
  }

  private String call(Action action, boolean mayWait) {
    if (action instanceof Inspection && mayWait) {
      Expression step = component.getStep();
      String interval = step == null ? INTERVAL : literal(sheet.figures.number(step, 1) * 10);
      return action.getName() + " after " + interval;
    }
    if (action instanceof Repair repair && !repair.getSettings().isEmpty()) {
      return repair.getSettings().stream()
          .map(it -> it.getName() + " = " + middle(it.getLow(), it.getHigh()))
          .collect(Collectors.joining(", ", action.getName() + "(", ")"));
    }
    return action.getName();
  }

  private String halfway() {
    return middle(component.getStartsAt(), component.getFailsAt());
  }

  private String middle(@Nullable Expression low, @Nullable Expression high) {
    return literal(sheet.figures.number(low, 0) / 2 + sheet.figures.number(high, 1) / 2);
  }

  static String literal(double value) {
    return Double.isFinite(value)
        ? BigDecimal.valueOf(value)
            .round(MathContext.DECIMAL64)
            .stripTrailingZeros()
            .toPlainString()
        : "1";
  }

  private Stream<State> working() {
    return component.getStates().stream().filter(state -> !state.isFailed());
  }

  private Stream<Action> all(Class<? extends Action> kind) {
    return component.getActions().stream().filter(kind::isInstance);
  }

  private Optional<Action> first(Class<? extends Action> kind) {
    return all(kind).findFirst();
  }
}
