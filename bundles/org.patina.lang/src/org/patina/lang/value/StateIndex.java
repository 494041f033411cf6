package org.patina.lang.value;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.patina.model.State;

/** The states of a component, numbered in the order of the file. */
public final class StateIndex {
  private final Map<State, Integer> numbers = new HashMap<>();
  private final List<String> names;

  StateIndex(List<State> states) {
    names = states.stream().map(State::getName).toList();
    states.forEach(state -> numbers.put(state, numbers.size()));
  }

  /** The number of a state, or -1 if it is not one of these. */
  public int of(State state) {
    return numbers.getOrDefault(state, -1);
  }

  List<String> names() {
    return names;
  }
}
