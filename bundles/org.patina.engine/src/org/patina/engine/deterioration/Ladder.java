package org.patina.engine.deterioration;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.patina.engine.Refusal;
import org.patina.engine.chain.Cancelling;

/**
 * Repeats a short passage any number of times, by doubling. The work grows with the logarithm of
 * the count, so rates that lie 10^9 apart cost thirty more rungs.
 */
final class Ladder {
  /** Advances a passage by a few units. */
  interface Walk {
    Passage advance(Passage from, int units);
  }

  /** Beyond this many states the rungs would fill in, and walking is cheaper. */
  static final int MOST_STATES = 1000;

  private static final int STRIDE = 64;
  private static final double MOST_WALKING = 5e8;

  private final int states;
  private final Passages sum;
  private final Walk walk;
  private final List<@Nullable Passage[]> rungs = new ArrayList<>();
  private final NavigableMap<Double, Passage> milestones = new TreeMap<>();
  private int milestoneStart = -1;
  private double walked;

  Ladder(int states, Discount discount, Walk walk) {
    this.states = states;
    this.walk = walk;
    sum = new Passages(states, discount);
  }

  /** The passage of {@code units}, a whole number, from one state. */
  Passage climb(int state, double units) {
    if (states > MOST_STATES) {
      return walkFrom(state, units);
    }
    Passage passage = Passage.startingIn(state);
    for (double left = units; left >= 1 && passage.unseen().size() > 0; ) {
      int level = Math.getExponent(left);
      passage = left == units ? rung(level, state) : sum.join(passage, next -> rung(level, next));
      left -= Math.scalb(1.0, level);
    }
    return passage;
  }

  /** The passage of 2 to the power {@code level} units. */
  Passage rung(int level, int state) {
    while (rungs.size() <= level) {
      rungs.add(new Passage[states]);
    }
    Passage known = rungs.get(level)[state];
    if (known == null) {
      known =
          level == 0
              ? walk.advance(Passage.startingIn(state), 1)
              : sum.join(rung(level - 1, state), next -> rung(level - 1, next));
      rungs.get(level)[state] = known;
    }
    return known;
  }

  private Passage walkFrom(int state, double units) {
    if (state != milestoneStart) {
      milestones.clear();
      milestones.put(0.0, Passage.startingIn(state));
      milestoneStart = state;
    }
    Map.Entry<Double, Passage> nearest = Objects.requireNonNull(milestones.floorEntry(units));
    Passage passage = nearest.getValue();
    for (double done = nearest.getKey();
        done < units && passage.unseen().size() > 0;
        done += STRIDE) {
      Cancelling.check();
      int stride = (int) Math.min(STRIDE, units - done);
      walked += (double) stride * (passage.unseen().size() + 20);
      if (walked > MOST_WALKING) {
        throw new Refusal(
            "With over "
                + MOST_STATES
                + " states Patina follows the graph move by move, and this one moves too often"
                + " in a life. Merge the states that follow each other quickly.");
      }
      passage = walk.advance(passage, stride);
    }
    milestones.put(units, passage);
    return passage;
  }
}
