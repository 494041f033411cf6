package org.patina.editing.live;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Finds the most members of a list that can stay where they are when it becomes another. */
final class Order {
  /** In place of a position: the member is new, or has to move. */
  static final int NONE = -1;

  private Order() {}

  /** For each wanted member, the old position at which it stays. These positions rise. */
  static int[] staying(List<?> old, List<?> wanted) {
    Map<Object, Deque<Integer>> places = new HashMap<>();
    for (int i = 0; i < old.size(); i++) {
      places.computeIfAbsent(old.get(i), any -> new ArrayDeque<>(1)).add(i);
    }
    int[] from = new int[wanted.size()];
    for (int i = 0; i < from.length; i++) {
      Deque<Integer> free = places.get(wanted.get(i));
      from[i] = free == null || free.isEmpty() ? NONE : free.remove();
    }
    return longestRise(from);
  }

  /** By patience sorting, in n log n steps. */
  private static int[] longestRise(int[] from) {
    int[] tops = new int[from.length];
    int[] topMembers = new int[from.length];
    int[] previous = new int[from.length];
    int piles = 0;
    for (int i = 0; i < from.length; i++) {
      if (from[i] != NONE) {
        int pile = -Arrays.binarySearch(tops, 0, piles, from[i]) - 1;
        tops[pile] = from[i];
        topMembers[pile] = i;
        previous[i] = pile == 0 ? NONE : topMembers[pile - 1];
        piles = Math.max(piles, pile + 1);
      }
    }
    int[] staying = new int[from.length];
    Arrays.fill(staying, NONE);
    for (int i = piles == 0 ? NONE : topMembers[piles - 1]; i != NONE; i = previous[i]) {
      staying[i] = from[i];
    }
    return staying;
  }
}
