package org.patina.engine.horizon;

import java.util.Collections;
import java.util.Comparator;
import java.util.Map;
import java.util.Objects;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import java.util.function.LongSupplier;
import java.util.function.ToDoubleFunction;
import org.patina.engine.level.MeasuredWear;
import org.patina.engine.level.SearchGrid;
import org.patina.engine.search.Enquiry;

/**
 * The best of the whole numbers in a range. A total over a horizon is jagged in an interval, so all
 * are tried for as long as the work allows, the most promising first.
 *
 * @param complete whether all were tried
 */
public record Scan(int best, double cost, boolean complete) {
  /** A second or two. */
  private static final long MOST_WORK = 250_000_000;

  private static final double GROWTH = 1.25;

  /** For a scan that was not complete. */
  public static final String CUT_SHORT =
      "Not every number of steps was tried, since that would take too long. The value is that of the policy shown, but a slightly better one may exist.";

  /**
   * Tries from {@code least} to {@code most}. The greatest wins a tie.
   *
   * @param effort the work done so far
   */
  public static Scan of(int least, int most, IntToDoubleFunction cost, LongSupplier effort) {
    long limit = effort.getAsLong() + MOST_WORK;
    TreeMap<Integer, Double> tried = new TreeMap<>();
    for (int at = least; at < most; at = Math.max(at + 1, (int) (at * GROWTH))) {
      tried.put(at, cost.applyAsDouble(at));
    }
    tried.put(most, cost.applyAsDouble(most));
    // Each gap is halved in turn, first those beside a low cost.
    ToDoubleFunction<Gap> promise =
        gap -> Math.min(tried.getOrDefault(gap.low(), 0.0), tried.getOrDefault(gap.high(), 0.0));
    var gaps = new PriorityQueue<>(Comparator.comparingDouble(promise));
    tried
        .headMap(most)
        .keySet()
        .forEach(low -> new Gap(low, Objects.requireNonNull(tried.higherKey(low))).offerTo(gaps));
    for (int extra = 0; !gaps.isEmpty() && (extra < 12 || effort.getAsLong() < limit); extra++) {
      Gap gap = gaps.remove();
      int middle = (gap.low() + gap.high()) >>> 1;
      tried.put(middle, cost.applyAsDouble(middle));
      new Gap(gap.low(), middle).offerTo(gaps);
      new Gap(middle, gap.high()).offerTo(gaps);
    }
    double lowest = Collections.min(tried.values());
    Map.Entry<Integer, Double> best =
        tried.descendingMap().entrySet().stream()
            .filter(it -> it.getValue() <= lowest + Moment.TIE * Math.abs(lowest))
            .findFirst()
            .orElseThrow();
    return new Scan(best.getKey(), best.getValue(), gaps.isEmpty());
  }

  /** The steps after which a component that is left alone has surely been seen to fail. */
  public static int longestRun(Enquiry question) {
    if (question.blueprint().noticed() < 1) {
      return Integer.MAX_VALUE;
    }
    Enquiry onConditions =
        question.component().deterioration() instanceof MeasuredWear
            ? question.about(SearchGrid.of(question.blueprint()).component())
            : question;
    return (int)
        Math.ceil(onConditions.timeScale().longest() / question.blueprint().steps().length());
  }

  private record Gap(int low, int high) {
    void offerTo(Queue<Gap> gaps) {
      if (high - low > 1) {
        gaps.add(this);
      }
    }
  }
}
