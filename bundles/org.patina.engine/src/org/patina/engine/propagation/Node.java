package org.patina.engine.propagation;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A step of a policy, worked out.
 *
 * @param exits what can follow and after how long, the soonest first
 * @param near how many of them can come within a cell of time
 * @param profile absent where nothing is booked
 * @param cuttable whether a date on the calendar cuts it short
 */
record Node(
    List<Pool.Entry> exits,
    int near,
    double nearChance,
    @Nullable Profile profile,
    Blur blur,
    boolean cuttable) {
  /** By how much to widen, to either side, the times at which a step is booked to start and end. */
  record Blur(double start, double end) {}

  static Node of(
      List<Pool.Entry> exits, double cell, @Nullable Profile profile, Blur blur, boolean cuttable) {
    Pool.Entry[] sorted = exits.toArray(Pool.Entry[]::new);
    Arrays.sort(sorted, Comparator.comparingDouble(exit -> exit.lump().from()));
    int near = 0;
    double nearChance = 0;
    while (near < sorted.length && sorted[near].lump().from() <= cell * 1.001) {
      nearChance += sorted[near++].lump().chance();
    }
    return new Node(List.of(sorted), near, nearChance, profile, blur, cuttable);
  }
}
