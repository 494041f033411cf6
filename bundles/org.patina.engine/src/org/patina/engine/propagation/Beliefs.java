package org.patina.engine.propagation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Numbers the planner's beliefs. Close ones are merged; the true state is followed apart from them.
 */
final class Beliefs {
  /** The planner knows the state, or has no use for a belief. */
  static final int KNOWN = -1;

  private record Occasion(int belief, double age) {}

  private final List<double[]> all = new ArrayList<>();
  private final Map<List<Long>, Integer> numbers = new HashMap<>();
  private final Map<Double, List<Integer>> keptByAge = new HashMap<>();
  private final Map<Occasion, Integer> merged = new HashMap<>();
  private final int states;
  private final int level;
  private final Budget budget;

  Beliefs(int states, int level, Budget budget) {
    this.states = states;
    this.level = level;
    this.budget = budget;
  }

  /** The chance of each state. The caller must not change it. */
  double[] of(Step.Standing standing) {
    if (standing.belief() != KNOWN) {
      return all.get(standing.belief());
    }
    double[] sure = new double[states];
    sure[standing.site()] = 1;
    return sure;
  }

  /** The belief in proportion to some weights. */
  int from(double[] weights) {
    budget.spend(20 + 4L * states);
    double total = Arrays.stream(weights).sum();
    if (!(total > 0)) {
      return KNOWN;
    }
    double[] belief = Arrays.stream(weights).map(it -> it / total).toArray();
    return numbers.computeIfAbsent(
        Arrays.stream(belief).mapToObj(it -> Math.round(it * 1e13)).toList(),
        it -> {
          all.add(belief);
          return all.size() - 1;
        });
  }

  /**
   * The first few beliefs of an age stay as they are. A later one joins a kept one that is near.
   */
  int merged(int belief, double age) {
    return belief == KNOWN
        ? KNOWN
        : merged.computeIfAbsent(new Occasion(belief, age), this::nearest);
  }

  private int nearest(Occasion occasion) {
    List<Integer> kept = keptByAge.computeIfAbsent(occasion.age(), it -> new ArrayList<>());
    double[] belief = all.get(occasion.belief());
    int nearest = occasion.belief();
    if (kept.size() >= 16 << level) {
      budget.spend((long) kept.size() * states / 16);
      double least = 0.1 * Math.pow(0.4, level);
      for (int other : kept) {
        double distance = 0;
        for (int state = 0; state < states; state++) {
          distance = Math.max(distance, Math.abs(belief[state] - all.get(other)[state]));
        }
        if (distance < least) {
          least = distance;
          nearest = other;
        }
      }
    }
    if (nearest == occasion.belief()) {
      kept.add(nearest);
    }
    return nearest;
  }
}
