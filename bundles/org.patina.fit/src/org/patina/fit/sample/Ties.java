package org.patina.fit.sample;

import java.util.Arrays;

/** Numbers the distinct pairs of numbers and counts each, without boxing millions of them. */
final class Ties {
  private double[] firsts = new double[64];
  private double[] seconds = new double[64];
  private double[] counts = new double[64];

  /** An open hash table of the pairs' numbers plus 1, at most half full. */
  private int[] slots = new int[128];

  private int size;

  /** Counts a pair so many times more, and returns its number. */
  int add(double first, double second, double count) {
    int slot = slot(first, second);
    if (slots[slot] == 0) {
      if (size == firsts.length) {
        grow();
        slot = slot(first, second);
      }
      firsts[size] = first;
      seconds[size] = second;
      slots[slot] = ++size;
    }
    counts[slots[slot] - 1] += count;
    return slots[slot] - 1;
  }

  int size() {
    return size;
  }

  double first(int pair) {
    return firsts[pair];
  }

  double second(int pair) {
    return seconds[pair];
  }

  double count(int pair) {
    return counts[pair];
  }

  private int slot(double first, double second) {
    long hash = 31L * Double.hashCode(first) + Double.hashCode(second);
    int slot = (int) ((hash * 0x9E3779B97F4A7C15L) >>> 33) & (slots.length - 1);
    while (slots[slot] != 0
        && (firsts[slots[slot] - 1] != first || seconds[slots[slot] - 1] != second)) {
      slot = (slot + 1) & (slots.length - 1);
    }
    return slot;
  }

  private void grow() {
    firsts = Arrays.copyOf(firsts, 4 * size);
    seconds = Arrays.copyOf(seconds, 4 * size);
    counts = Arrays.copyOf(counts, 4 * size);
    slots = new int[8 * size];
    for (int pair = 0; pair < size; pair++) {
      slots[slot(firsts[pair], seconds[pair])] = pair + 1;
    }
  }
}
