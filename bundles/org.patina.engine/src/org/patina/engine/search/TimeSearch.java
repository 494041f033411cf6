package org.patina.engine.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.univariate.BrentOptimizer;
import org.apache.commons.math3.optim.univariate.SearchInterval;
import org.apache.commons.math3.optim.univariate.UnivariateObjectiveFunction;

/**
 * Finds the length of time with the lowest cost: a scan of the whole range, then a close look into
 * its deepest valleys. A cost that only slopes toward an open end has no valley, and no answer.
 */
public final class TimeSearch {
  /** A time and its cost. */
  public record Point(double time, double cost) {}

  /** A dip shallower than this share of the cost is rounding noise. */
  private static final double NOISE = 1e-11;

  private static final int VALLEYS = 3;
  private static final int CLOSE_LOOKS = 24;
  private static final int SAMPLED = 4;
  private static final double PROMISING = 0.1;

  /** Brent's method needs under a hundred even where it can only bisect. */
  private static final int MOST_TRIES = 1000;

  private final TimeRange range;
  private final DoubleUnaryOperator cost;

  private TimeSearch(TimeRange range, DoubleUnaryOperator cost) {
    this.range = range;
    this.cost = cost;
  }

  /**
   * For a smooth cost.
   *
   * @param size the size of the terms that the cost is the sum of, if that is above its own
   */
  public static Optional<Point> smooth(TimeRange range, DoubleUnaryOperator cost, double size) {
    var search = new TimeSearch(range, cost);
    double[] grid = range.grid();
    return lowest(search.valleys(size).map(at -> search.descend(grid, at)));
  }

  /** For the lowest of several smooth costs, whose valleys may lie close together. */
  public static Optional<Point> piecewise(TimeRange range, DoubleUnaryOperator cost) {
    var search = new TimeSearch(range, cost);
    return lowest(search.valleys(0).flatMap(search::lookClosely));
  }

  /** The best time that a search finds in a part of a range, or in all if the cost falls away. */
  public static Optional<Double> within(
      TimeRange part,
      TimeRange whole,
      DoubleUnaryOperator cost,
      Function<TimeRange, Optional<Point>> search) {
    return search
        .apply(part)
        .filter(valley -> valley.cost() <= atOpenEnds(part, cost))
        .or(() -> search.apply(whole))
        .map(Point::time);
  }

  /**
   * For a cost that is dear to work out: the part of a range where a few samples are near the best.
   */
  public static TimeRange promising(TimeRange range, DoubleUnaryOperator cost) {
    double[] grid = range.grid();
    if (range.multiple() > 0) {
      return range;
    }
    double[] costs =
        IntStream.iterate(0, at -> at < grid.length, at -> at + SAMPLED)
            .mapToDouble(at -> cost.applyAsDouble(grid[at]))
            .toArray();
    double lowest = Arrays.stream(costs).min().orElseThrow();
    int[] near =
        IntStream.range(0, costs.length)
            .filter(at -> costs[at] <= lowest + PROMISING * Math.abs(lowest))
            .toArray();
    return range.part(
        Math.max(0, (near[0] - 1) * SAMPLED),
        Math.min(grid.length - 1, (near[near.length - 1] + 1) * SAMPLED));
  }

  /** The lowest cost at an open end, past which it may fall further. */
  public static double atOpenEnds(TimeRange range, DoubleUnaryOperator cost) {
    return range.openEnds().stream()
        .mapToDouble(cost::applyAsDouble)
        .min()
        .orElse(Double.POSITIVE_INFINITY);
  }

  private static Optional<Point> lowest(Stream<Point> points) {
    return points.min(Comparator.comparingDouble(Point::cost));
  }

  /** The places in the grid of the deepest valleys. */
  private Stream<Integer> valleys(double size) {
    double[] costs = costsAt(range.grid());
    List<Integer> valleys = new ArrayList<>();
    boolean falling = range.mayBeShortest();
    int turn = 0;
    for (int at = 1; at < costs.length; at++) {
      double rise = (costs[at] - costs[turn]) * (falling ? 1 : -1);
      if (rise < 0) {
        turn = at;
      } else if (rise > NOISE * Math.max(size, Math.abs(costs[turn]))) {
        if (falling) {
          valleys.add(turn);
        }
        falling = !falling;
        turn = at;
      }
    }
    if (falling && range.mayBeLongest()) {
      // On a flat tail the longest time is the least work.
      valleys.add(costs.length - 1);
      valleys.add(turn);
    }
    return valleys.stream()
        .distinct()
        .sorted(Comparator.comparingDouble(at -> costs[at]))
        .limit(VALLEYS);
  }

  private Stream<Point> lookClosely(int valley) {
    double[] grid = range.grid();
    double from = grid[Math.max(0, valley - 3)];
    double to = grid[Math.min(grid.length - 1, valley + 3)];
    double[] times =
        DoubleStream.concat(
                DoubleStream.of(grid[valley], to),
                IntStream.range(0, CLOSE_LOOKS)
                    .mapToDouble(look -> range.nearest(from + (to - from) * look / CLOSE_LOOKS)))
            .sorted()
            .distinct()
            .toArray();
    double[] costs = costsAt(times);
    int seen = Arrays.binarySearch(times, grid[valley]);
    List<Integer> dips = new ArrayList<>();
    for (int at = 0; at < times.length; at++) {
      boolean inside = at > 0 && at < times.length - 1;
      if (at == seen || (inside && costs[at] <= Math.min(costs[at - 1], costs[at + 1]))) {
        dips.add(at);
      }
    }
    dips.sort(Comparator.comparingDouble(at -> costs[at]));
    List<Integer> deepest = dips.subList(0, Math.min(VALLEYS, dips.size()));
    // What the scan took for the bottom is mostly on the way to it. Steps make a cost too jagged to
    // tell.
    if (range.multiple() == 0 && deepest.get(0) != seen && isOnSlope(costs, seen)) {
      deepest.removeIf(at -> at == seen);
    }
    return deepest.stream().map(at -> descend(times, at));
  }

  private static boolean isOnSlope(double[] costs, int at) {
    if (at == 0 || at == costs.length - 1) {
      return false;
    }
    double noise = NOISE * Math.abs(costs[at]);
    return Math.min(costs[at - 1], costs[at + 1]) < costs[at] - noise
        && Math.max(costs[at - 1], costs[at + 1]) > costs[at] + noise;
  }

  private double[] costsAt(double[] times) {
    double[] costs = new double[times.length];
    for (int at = 0; at < times.length; at++) {
      costs[at] = cost.applyAsDouble(times[at]);
    }
    return costs;
  }

  /** The bottom between the neighbours of {@code times[at]}. */
  private Point descend(double[] times, int at) {
    double low = times[Math.max(0, at - 1)];
    double high = times[Math.min(times.length - 1, at + 1)];
    Point start = point(times[at]);
    if (low == high) {
      return start;
    }
    Point bottom =
        range.multiple() > 0 ? amongMultiples(low, high) : byBrent(low, high, start.time());
    boolean atEnd = start.time() == range.shortest() || start.time() == range.longest();
    return bottom.cost() < start.cost() - (atEnd ? NOISE * Math.abs(start.cost()) : 0)
        ? bottom
        : start;
  }

  private Point byBrent(double low, double high, double start) {
    var best =
        new BrentOptimizer(range.tolerance(), 1e-12 * low)
            .optimize(
                new MaxEval(MOST_TRIES),
                new UnivariateObjectiveFunction(time -> cost.applyAsDouble(range.nearest(time))),
                GoalType.MINIMIZE,
                new SearchInterval(low, high, start));
    return new Point(range.nearest(best.getPoint()), best.getValue());
  }

  private Point amongMultiples(double from, double to) {
    double multiple = range.multiple();
    double low = Math.rint(from / multiple);
    double high = Math.rint(to / multiple);
    while (high - low > Math.max(8, 1e-12 * high)) {
      double third = Math.floor((high - low) / 3);
      if (point((low + third) * multiple).cost() <= point((high - third) * multiple).cost()) {
        high -= third;
      } else {
        low += third;
      }
    }
    double first = low;
    return lowest(
            IntStream.rangeClosed(0, (int) Math.min(8, high - low))
                .mapToObj(count -> point(range.nearest((first + count) * multiple))))
        .orElseThrow();
  }

  private Point point(double time) {
    return new Point(time, cost.applyAsDouble(time));
  }
}
