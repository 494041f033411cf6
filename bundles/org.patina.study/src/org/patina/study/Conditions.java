package org.patina.study;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.patina.engine.law.Law;
import org.patina.lang.scoping.Spans;
import org.patina.lang.value.Situation;
import org.patina.lang.value.Values;
import org.patina.model.Expression;
import org.patina.model.Repair;
import org.patina.model.State;
import org.patina.model.Transition;

/**
 * How the engine's numbered conditions relate to the user's text.
 *
 * @param situations what formulas may ask about each condition
 * @param states the state behind each condition; empty unless the component has states
 * @param scale present if the component has wear
 */
record Conditions(List<Situation> situations, List<State> states, Optional<Scale> scale) {
  int size() {
    return situations.size();
  }

  boolean failed(int condition) {
    return situations.get(condition).failed();
  }

  /** The number of each state that can be reached. */
  Map<State, Integer> numbers() {
    Map<State, Integer> numbers = new HashMap<>();
    states.forEach(state -> numbers.put(state, numbers.size()));
    return numbers;
  }

  static Conditions of(org.patina.model.Component component, Values values) {
    if (!component.getStates().isEmpty()) {
      List<State> states = reachable(component, values);
      return new Conditions(
          states.stream().map(state -> situation(component, values, state)).toList(),
          states,
          Optional.empty());
    }
    Situation failed = Situation.UNKNOWN.inState(-1, true);
    if (component.getWear() == null) {
      return new Conditions(List.of(Situation.UNKNOWN, failed), List.of(), Optional.empty());
    }
    Scale scale = scale(component, values);
    List<Situation> levels = new ArrayList<>();
    for (int level = 0; level <= scale.levels(); level++) {
      boolean past = level == scale.levels();
      double measure = past ? scale.end() : scale.measureAt(level + 0.5);
      levels.add(new Situation(-1, past, Double.NaN, measure, Double.NaN, Double.NaN));
    }
    return new Conditions(levels, List.of(), Optional.of(scale));
  }

  private static Scale scale(org.patina.model.Component component, Values values) {
    if (!(values.compile(component.getWear()).law(Situation.UNKNOWN.atAge(0))
        instanceof Law.Normal)) {
      throw Obstacle.unsupported(
          Spans.of(component.getWear()),
          "gamma wear",
          "Describe it as `wear normal(...)` with a `step` and `levels`.");
    }
    if (component.getLevels() == null) {
      throw Obstacle.unsupported(
          Spans.of(component.getWear()),
          "wear that is read exactly",
          "Say how many grades an inspection tells apart, as in `levels 20`.");
    }
    return new Scale(
        component.getStartsAt() == null ? 0 : values.number(component.getStartsAt()),
        values.number(component.getFailsAt()),
        (int) Math.round(values.number(component.getLevels())));
  }

  private static Situation situation(
      org.patina.model.Component component, Values values, State state) {
    return Situation.UNKNOWN.inState(values.states(component).of(state), state.isFailed());
  }

  /** States that nothing leads to are left out: they could only raise false alarms. */
  private static List<State> reachable(org.patina.model.Component component, Values values) {
    Map<State, List<Transition>> leaving =
        component.getTransitions().stream().collect(Collectors.groupingBy(Transition::getSource));
    List<Repair> repairs =
        component.getActions().stream()
            .flatMap(action -> action instanceof Repair repair ? Stream.of(repair) : Stream.empty())
            .toList();
    List<Set<State>> allowed = repairs.stream().map(it -> Set.copyOf(it.getAllowedFrom())).toList();
    Set<State> seen = new HashSet<>(List.of(component.getStates().get(0)));
    Deque<State> pending = new ArrayDeque<>(seen);
    while (!pending.isEmpty()) {
      State state = pending.pop();
      Situation here = situation(component, values, state);
      BiConsumer<State, @Nullable Expression> reach =
          (next, chance) -> {
            if (Figure.of(values, chance, 1).in(here) > 0 && seen.add(next)) {
              pending.push(next);
            }
          };
      leaving
          .getOrDefault(state, List.of())
          .forEach(it -> reach.accept(it.getTarget(), it.getValue()));
      for (int at = 0; at < repairs.size(); at++) {
        if (allowed.get(at).isEmpty() ? !state.isFailed() : allowed.get(at).contains(state)) {
          repairs.get(at).getOutcomes().forEach(it -> reach.accept(it.getState(), it.getChance()));
        }
      }
    }
    return component.getStates().stream().filter(seen::contains).toList();
  }
}
