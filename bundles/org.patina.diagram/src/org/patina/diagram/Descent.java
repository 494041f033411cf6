package org.patina.diagram;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;

/** How far each state lies from new, once the transitions that lead back are set aside. */
final class Descent {
  private final List<TreeSet<Integer>> onward = new ArrayList<>();
  private final int[] depths;

  /**
   * A state that nothing leads to is taken to follow the one before it.
   *
   * @param among the states that count, in the order of the text
   */
  Descent(int states, List<Integer> among, List<Graph.Link> links) {
    depths = new int[states];
    IntStream.range(0, states).forEach(state -> onward.add(new TreeSet<>()));
    Set<Integer> counted = new HashSet<>(among);
    Set<Integer> entered = new HashSet<>();
    for (Graph.Link link : links) {
      if (link.source() != link.target()
          && counted.contains(link.source())
          && counted.contains(link.target())) {
        onward.get(link.source()).add(link.target());
        entered.add(link.target());
      }
    }
    for (int at = 1; at < among.size(); at++) {
      if (!entered.contains(among.get(at)) && onward.get(among.get(at)).isEmpty()) {
        onward.get(among.get(at - 1)).add(among.get(at));
      }
    }
    Deque<Integer> order = new ArrayDeque<>();
    var seen = new BitSet();
    var finished = new BitSet();
    among.forEach(state -> visit(state, seen, finished, order));
    for (int state : order) {
      onward.get(state).forEach(next -> depths[next] = Math.max(depths[next], depths[state] + 1));
    }
  }

  /** The most transitions on a way to it. */
  int depth(int state) {
    return depths[state];
  }

  int deepest() {
    return Arrays.stream(depths).max().orElse(0);
  }

  Set<Integer> onward(int state) {
    return onward.get(state);
  }

  private void visit(int state, BitSet seen, BitSet finished, Deque<Integer> order) {
    if (!seen.get(state)) {
      seen.set(state);
      onward.get(state).removeIf(next -> seen.get(next) && !finished.get(next));
      onward.get(state).forEach(next -> visit(next, seen, finished, order));
      finished.set(state);
      order.push(state);
    }
  }
}
