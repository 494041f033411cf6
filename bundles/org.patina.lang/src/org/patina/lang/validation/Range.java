package org.patina.lang.validation;

import java.util.BitSet;
import java.util.function.IntConsumer;

/** The conditions numbered from {@code from} up to, but not including, {@code to}. */
record Range(int from, int to) {
  static Range of(int condition) {
    return new Range(condition, condition + 1);
  }

  /** The members that are also in a set. The set may lose members meanwhile. */
  void forEachIn(BitSet set, IntConsumer action) {
    for (int i = next(set, from); i >= 0; i = next(set, i + 1)) {
      action.accept(i);
    }
  }

  boolean meets(BitSet set) {
    return next(set, from) >= 0;
  }

  private int next(BitSet set, int start) {
    if (start >= to) {
      return -1;
    }
    // A search would run on far past the end of a single condition.
    int found = start + 1 == to ? (set.get(start) ? start : -1) : set.nextSetBit(start);
    return found < to ? found : -1;
  }
}
