package org.patina.lang.validation;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.eclipse.xtext.EcoreUtil2;
import org.patina.lang.value.Mistake;
import org.patina.model.Component;
import org.patina.model.Remedy;
import org.patina.model.State;

/** Checks which conditions a sound component can reach, and whether it can leave its failures. */
final class ReachCheck {
  private final Conditions conditions;
  private final Findings findings;
  private final Map<Remedy, IntFunction<List<Range>>> outcomes = new LinkedHashMap<>();
  private final BitSet unreached;

  ReachCheck(Conditions conditions, Findings findings) {
    this.conditions = conditions;
    this.findings = findings;
    for (Remedy remedy : EcoreUtil2.typeSelect(conditions.component().getActions(), Remedy.class)) {
      outcomes.put(
          remedy, conditions.outcomes(remedy, ActionCheck.tuned(remedy, conditions.values(), 0.5)));
    }
    unreached = conditions.all();
    search();
  }

  private void search() {
    Map<Integer, List<Remedy>> listed = new HashMap<>();
    List<Remedy> general = new ArrayList<>();
    for (Remedy remedy : outcomes.keySet()) {
      if (remedy.getAllowedFrom().isEmpty()) {
        general.add(remedy);
      } else {
        conditions.allowed(remedy).stream()
            .forEach(from -> listed.computeIfAbsent(from, key -> new ArrayList<>()).add(remedy));
      }
    }
    Deque<Integer> open = new ArrayDeque<>();
    Consumer<Range> reach =
        range ->
            range.forEachIn(
                unreached,
                condition -> {
                  unreached.clear(condition);
                  open.add(condition);
                });
    reach.accept(Range.of(0));
    while (!open.isEmpty()) {
      int from = open.remove();
      conditions.drift().successors().get(from).forEach(next -> reach.accept(Range.of(next)));
      // Wear and lifetimes reach all their conditions without help.
      if (!conditions.component().getStates().isEmpty()) {
        Stream.concat(general.stream(), listed.getOrDefault(from, List.of()).stream())
            .forEach(remedy -> leadsTo(remedy, from).forEach(reach));
      }
    }
  }

  private List<Range> leadsTo(Remedy remedy, int from) {
    return conditions.allowed(remedy).get(from)
        ? Objects.requireNonNull(outcomes.get(remedy)).apply(from)
        : List.of();
  }

  /** One missing line can cut off many states, so they share one message. */
  void checkStates() {
    if (unreached.isEmpty() || conditions.drift().failed().isEmpty()) {
      checkFailing();
      return;
    }
    List<State> states =
        unreached.stream().mapToObj(conditions.component().getStates()::get).toList();
    findings.add(
        Mistake.UNREACHABLE_STATE,
        states.get(0),
        "No transition or repair leads from new to "
            + Phrases.listed(states.stream().map(State::getName).toList())
            + (reachedFailures().isEmpty() ? ", so the component never fails" : "")
            + ". Add one with a value above 0, or remove what is not needed.");
  }

  boolean canFail() {
    return !reachedFailures().isEmpty();
  }

  void checkFailing() {
    if (!canFail()) {
      findings.add(
          Mistake.NO_WAY_TO_FAIL,
          conditions.component(),
          Phrases.quoted(conditions.component())
              + " can never fail. Give it a `failed state`, and a transition to it with a value above 0.");
    }
  }

  void checkRemedies() {
    BitSet stuck = reachedFailures();
    BitSet mended = conditions.working();
    // A repair may lead to another failed state, which another action puts right.
    for (int before = -1; before != stuck.cardinality(); ) {
      before = stuck.cardinality();
      for (int failure : stuck.stream().toArray()) {
        if (outcomes.keySet().stream()
            .anyMatch(
                remedy -> leadsTo(remedy, failure).stream().anyMatch(to -> to.meets(mended)))) {
          mended.set(failure);
          stuck.clear(failure);
        }
      }
    }
    if (stuck.isEmpty()) {
      return;
    }
    Component component = conditions.component();
    List<State> states = component.getStates();
    if (states.isEmpty()) {
      findings.add(
          Mistake.NO_REMEDY,
          component,
          "Nothing can put a failure of "
              + Phrases.quoted(component)
              + " right. Add a `replace` action.");
    } else {
      findings.add(
          Mistake.NO_REMEDY,
          states.get(stuck.nextSetBit(0)),
          "No action leads from "
              + Phrases.listed(stuck.stream().mapToObj(i -> states.get(i).getName()).toList())
              + " back to a working state. Add a `replace` action, or list the failure after `from` in an action.");
    }
  }

  private BitSet reachedFailures() {
    BitSet failures = (BitSet) conditions.drift().failed().clone();
    failures.andNot(unreached);
    return failures;
  }
}
