package org.patina.lang.validation;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.patina.lang.value.Mistake;
import org.patina.model.Action;
import org.patina.model.Component;
import org.patina.model.Failure;
import org.patina.model.Inspection;
import org.patina.model.PatinaPackage.Literals;
import org.patina.model.Reading;
import org.patina.model.Repair;
import org.patina.model.RepairOutcome;
import org.patina.model.State;
import org.patina.model.Transition;
import org.patina.model.TransitionKind;

/** Checks that the lines of a component belong together, whatever their values. */
final class LayoutCheck {
  private final Component component;
  private final Findings findings;

  LayoutCheck(Component component, Findings findings) {
    this.component = component;
    this.findings = findings;
  }

  void run() {
    List<Kind> kinds = Kind.declaredBy(component);
    if (kinds.isEmpty()) {
      if (component.getTransitions().isEmpty()) {
        findings.add(
            Mistake.NO_DETERIORATION,
            component,
            "Nothing says how "
                + Phrases.quoted(component)
                + " deteriorates. Give it `state` lines, `wear` or a `lifetime`.");
      }
      return;
    }
    if (kinds.size() > 1) {
      findings.add(
          Mistake.MIXED_DETERIORATION,
          kinds.get(1) == Kind.WEAR ? component.getWear() : component.getLifetime(),
          "This component has both "
              + kinds.get(0).phrase()
              + " and "
              + kinds.get(1).phrase()
              + ", but can deteriorate in only one way. Keep one.");
      return;
    }
    Kind kind = kinds.get(0);
    wearLines(kind);
    states();
    component.getTransitions().forEach(this::transition);
    step();
    for (Action action : component.getActions()) {
      if (action instanceof Repair repair) {
        repair(repair, kind);
      } else if (action instanceof Inspection inspection) {
        signals(inspection, kind);
      }
    }
  }

  private void wearLines(Kind kind) {
    if (kind == Kind.WEAR) {
      if (component.getFailsAt() == null) {
        findings.add(
            Mistake.MISSING_LINE,
            component,
            "Nothing says at which wear "
                + Phrases.quoted(component)
                + " fails. Add a line such as `fails at 10`.");
      }
      return;
    }
    for (EReference line :
        List.of(
            Literals.COMPONENT__STARTS_AT,
            Literals.COMPONENT__FAILS_AT,
            Literals.COMPONENT__LEVELS)) {
      if (component.eIsSet(line)) {
        findings.add(
            Mistake.MISPLACED_LINE,
            component,
            line,
            "`"
                + RepeatedLineCheck.keyword(line)
                + "` belongs to a component with `wear`, and this one has "
                + kind.phrase()
                + ". Remove the line.");
      }
    }
  }

  private void states() {
    List<State> states = component.getStates();
    if (!states.isEmpty() && states.get(0).isFailed()) {
      findings.add(
          Mistake.FIRST_STATE_FAILED,
          states.get(0),
          "The first state is that of a new component, so it cannot be failed. Put a working state first.");
    }
    for (State state : states) {
      if (state.isFailed() && state.getRunningCost() != null) {
        findings.add(
            Mistake.MISPLACED_LINE,
            state.getRunningCost(),
            "A failed state does not run. Write the cost of being failed as `failure { running cost ... }`.");
      }
    }
  }

  private void transition(Transition line) {
    State source = line.getSource();
    if (source.isFailed() && !source.equals(component.getStates().get(0))) {
      findings.add(
          Mistake.BAD_TRANSITION,
          line,
          Literals.TRANSITION__SOURCE,
          "Only an action leads out of the failed state "
              + Phrases.quoted(source)
              + ". Remove this line, and declare a `repair` or `replace`.");
    } else if (source.equals(line.getTarget())) {
      findings.add(
          Mistake.BAD_TRANSITION,
          line,
          Literals.TRANSITION__TARGET,
          "This leads from "
              + Phrases.quoted(source)
              + " to itself. Remove the line: what does not move on stays where it is.");
    }
  }

  /** One missing line is one mistake, however many others need it. */
  private void step() {
    if (component.getStep() != null) {
      return;
    }
    Failure failure = component.getFailure();
    Optional<Transition> stepwise =
        component.getTransitions().stream()
            .filter(line -> line.getKind() == TransitionKind.PROBABILITY)
            .findFirst();
    if (stepwise.isPresent()) {
      needsStep(
          stepwise.get(), Literals.TRANSITION__KIND, "A `probability` acts once in each step");
    } else if (failure != null && failure.getNoticedLater() != null) {
      needsStep(failure, Literals.FAILURE__NOTICED_LATER, "`noticed later` is a chance per step");
    } else if (failure != null && failure.isCountedFromStepStart()) {
      needsStep(
          failure,
          Literals.FAILURE__COUNTED_FROM_STEP_START,
          "`counted from step start` is about steps");
    }
  }

  private void needsStep(EObject owner, EStructuralFeature feature, String reason) {
    findings.add(
        Mistake.NEEDS_STEP,
        owner,
        feature,
        reason + ", but the component has no step. Add a line such as `step 1`.");
  }

  private void repair(Repair repair, Kind kind) {
    List<RepairOutcome> outcomes = repair.getOutcomes();
    if (!findings.isClean(repair)) {
      return;
    }
    if (repair.getTargetLevel() != null && kind != Kind.WEAR) {
      findings.add(
          Mistake.BAD_REPAIR,
          repair.getTargetLevel(),
          "`to level` belongs to a component with `wear`. "
              + (kind == Kind.GRAPH
                  ? "Name a state, as in `to Good`."
                  : "Remove it: on a lifetime, a repair leaves the age as it was."));
    } else if (kind == Kind.WEAR && repair.getTargetLevel() == null) {
      findings.add(
          Mistake.BAD_REPAIR,
          repair,
          "Nothing says what this repair achieves. Add a line such as `to level 0.5`.");
    } else if (kind == Kind.GRAPH && outcomes.isEmpty()) {
      findings.add(
          Mistake.BAD_REPAIR,
          repair,
          "Nothing says what this repair achieves. Add a line such as `to "
              + component.getStates().get(0).getName()
              + "`.");
    } else if (outcomes.size() > 1 && outcomes.stream().anyMatch(to -> to.getChance() == null)) {
      int second = 1;
      while (outcomes.get(second - 1).getChance() != null
          && outcomes.get(second).getChance() != null) {
        second++;
      }
      findings.add(
          Mistake.REPEATED_LINE,
          outcomes.get(second),
          Literals.REPAIR_OUTCOME__STATE,
          "`to` is already given. Write several outcomes on one line, as in `to { A: 0.6, B: 0.4 }`.");
    }
  }

  private void signals(Inspection inspection, Kind kind) {
    int signals = inspection.getSignals().size();
    List<Reading> rows = inspection.getReadings();
    if (!findings.isClean(inspection) || (signals == 0 && rows.isEmpty())) {
      return;
    }
    if (kind != Kind.GRAPH) {
      findings.add(
          Mistake.MISPLACED_LINE,
          inspection.getSignals().get(0),
          "`signals` belongs to a component with states, and this one has "
              + kind.phrase()
              + ". Remove the line.");
      return;
    }
    if (signals == 0) {
      findings.add(
          Mistake.MISSING_LINE,
          inspection,
          "The `reads` rows need signals to read. Add a line such as `signals Low, High`.");
      return;
    }
    Set<State> read = new HashSet<>();
    for (Reading row : rows) {
      read.add(row.getState());
      if (row.getState().isFailed()) {
        badRow(row, "An inspection always finds a failure. Remove this row.");
      } else if (row.getChances().size() != signals) {
        badRow(
            row,
            "This row has "
                + row.getChances().size()
                + " chances for "
                + signals
                + " signals. Give one for each signal.");
      }
    }
    List<String> missing =
        component.getStates().stream()
            .filter(state -> !state.isFailed() && !read.contains(state))
            .map(State::getName)
            .toList();
    if (!missing.isEmpty() && findings.isClean(component)) {
      findings.add(
          Mistake.BAD_READING,
          inspection,
          "There is no `reads` row for "
              + Phrases.listed(missing)
              + ". Give one for each working state.");
    }
  }

  private void badRow(Reading row, String message) {
    findings.add(Mistake.BAD_READING, row, Literals.READING__STATE, message);
  }
}
