package org.patina.engine.horizon;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.patina.engine.chain.Spread;
import org.patina.engine.deterioration.Passage;

/** What becomes of a component that is left alone from one condition and age, point by point. */
final class Track {
  private static final double EXTINCT = 1e-15;

  /** A step still counts as under way this share before its end; see {@link Steps#fit}. */
  private static final double JUST_BEFORE = 2e-6;

  /**
   * Failures that show.
   *
   * @param points from the start
   * @param exact whether at that point, as at the end of a step, or else since the one before
   */
  record Failures(int points, boolean exact, Spread shown) {}

  private final Wearer wearer;
  private final int condition;
  private final double age;
  private final List<Passage> passages = new ArrayList<>();
  private final Map<Integer, Passage> between = new HashMap<>();
  private final int stride;
  private final List<Failures> failures = new ArrayList<>();
  private final Map<Integer, Double> shownSoFar = new HashMap<>();
  private int searched;

  /** From here on nothing is left to happen. */
  private int last = Integer.MAX_VALUE;

  Track(Wearer wearer, int condition, double age) {
    this.wearer = wearer;
    this.condition = condition;
    this.age = age;
    stride = wearer.failsAnyTime() ? 1 : wearer.clock().perStep();
    passages.add(Passage.startingIn(condition));
  }

  Passage after(int points) {
    search(points);
    int until = Math.min(points, last);
    return until % stride == 0
        ? passages.get(until / stride)
        : between.computeIfAbsent(until, this::passage);
  }

  /** The failures in their order, at least those of the first so many points. */
  List<Failures> failures(int points) {
    search(points);
    return failures;
  }

  /** The place among the {@link #failures} of the first that comes after so many points. */
  int firstAfter(int points) {
    int low = 0;
    int high = failures.size();
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (failures.get(middle).points() <= points) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  private void search(int points) {
    Clock clock = wearer.clock();

    while (searched + stride <= points && searched < last) {
      int next = searched + stride;
      Passage passage = passage(next);
      boolean exact = next % clock.perStep() == 0 && wearer.failsAtSteps();
      if (exact && wearer.failsAnyTime()) {
        add(next, false, wearer.run(condition, age, clock.time(next) * (1 - JUST_BEFORE)).shown());
      }
      add(next, exact, passage.shown());
      passages.add(passage);
      searched = next;
      if (passage.unseen().total() < EXTINCT) {
        last = next;
      }
    }
  }

  private void add(int points, boolean exact, Spread shown) {
    Map<Integer, Double> totals = new TreeMap<>();
    for (int entry = 0; entry < shown.size(); entry++) {
      totals.merge(shown.node(entry), shown.weight(entry), Double::sum);
    }
    var more = new Spread.Builder(totals.size());
    totals.forEach(
        (failure, total) -> {
          double gain = total - shownSoFar.getOrDefault(failure, 0.0);
          if (gain > 0) {
            more.add(failure, gain);
            shownSoFar.put(failure, total);
          }
        });
    Spread fresh = more.build();
    if (fresh.size() > 0) {
      failures.add(new Failures(points, exact, fresh));
    }
  }

  private Passage passage(int points) {
    return wearer.run(condition, age, wearer.clock().time(points));
  }
}
