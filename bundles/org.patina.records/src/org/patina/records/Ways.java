package org.patina.records;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.patina.model.Component;
import org.patina.model.State;
import org.patina.model.Transition;

/** Which states a component can reach from which, left to itself. */
final class Ways {
  private final List<List<Integer>> next = new ArrayList<>();
  private final Map<Integer, BitSet> reached = new HashMap<>();

  Ways(Component component) {
    Map<State, Integer> numbers = new HashMap<>();
    for (State state : component.getStates()) {
      numbers.put(state, next.size());
      next.add(new ArrayList<>());
    }
    for (Transition line : component.getTransitions()) {
      next.get(Objects.requireNonNull(numbers.get(line.getSource())))
          .add(Objects.requireNonNull(numbers.get(line.getTarget())));
    }
  }

  boolean leads(int from, int to) {
    return reached.computeIfAbsent(from, this::search).get(to);
  }

  private BitSet search(int start) {
    var seen = new BitSet();
    Deque<Integer> open = new ArrayDeque<>(next.get(start));
    while (!open.isEmpty()) {
      int state = open.pop();
      if (!seen.get(state)) {
        seen.set(state);
        open.addAll(next.get(state));
      }
    }
    return seen;
  }
}
