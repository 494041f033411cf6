package org.patina.study;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.patina.lang.scoping.VariableKind;
import org.patina.lang.value.Formula;
import org.patina.lang.value.Situation;
import org.patina.lang.value.Values;
import org.patina.model.Component;
import org.patina.model.Expression;
import org.patina.model.Repair;
import org.patina.model.State;
import org.patina.model.Transition;

/** Finds the states that something leads to. The others could only raise false alarms. */
final class ReachableStates {
  private ReachableStates() {}

  /** In the order of the file; empty if the component has no states. */
  static List<State> of(Component component, Values values) {
    Map<State, List<Transition>> leaving =
        component.getTransitions().stream().collect(Collectors.groupingBy(Transition::getSource));
    List<Repair> repairs =
        component.getActions().stream()
            .flatMap(action -> action instanceof Repair repair ? Stream.of(repair) : Stream.empty())
            .toList();
    List<Set<State>> allowed = repairs.stream().map(it -> Set.copyOf(it.getAllowedFrom())).toList();
    Set<State> seen =
        component.getStates().stream().limit(1).collect(Collectors.toCollection(HashSet::new));
    Deque<State> pending = new ArrayDeque<>(seen);
    while (!pending.isEmpty()) {
      State state = pending.pop();
      Situation here =
          Situation.UNKNOWN.inState(values.states(component).of(state), state.isFailed());
      BiConsumer<State, @Nullable Expression> reach =
          (next, chance) -> {
            if (mayHappen(values, chance, here) && seen.add(next)) {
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

  private static boolean mayHappen(Values values, @Nullable Expression chance, Situation here) {
    if (chance == null) {
      return true;
    }
    Formula formula = values.compile(chance);
    return formula.uses(VariableKind.AGE) || formula.number(here) > 0;
  }
}
