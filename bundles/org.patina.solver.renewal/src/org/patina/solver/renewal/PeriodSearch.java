package org.patina.solver.renewal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.univariate.BrentOptimizer;
import org.apache.commons.math3.optim.univariate.SearchInterval;
import org.apache.commons.math3.optim.univariate.UnivariateObjectiveFunction;
import org.patina.engine.Numerals;
import org.patina.engine.search.TimeRange;
import org.patina.engine.search.TimeSearch.Point;
import org.patina.engine.solving.Solver;

/**
 * Finds the best period of a calendar, each of which is dear to price. A scan on the coarsest grid
 * shows the valleys, and only those that can win are priced with care.
 */
final class PeriodSearch {
  private static final int VALLEYS = 3;

  /** The share by which the coarsest grid is allowed to be wrong. */
  private static final double ROUGHNESS = 0.02;

  /** A dip shallower than this share of the cost is rounding noise. */
  private static final double NOISE = 1e-11;

  /** The precision of the period in a round valley, where the cost gets twice as many digits. */
  private static final double SMOOTH = 1e-6;

  /** The same at a corner, such as the age at which failures begin. */
  private static final double SHARP = 1e-9;

  private static final int SHOWN_DIGITS = 5;
  private static final int MOST_TRIES = 1000;

  /** With steps, the best period is no dearer than this many neighbours on each side. */
  private static final int NEIGHBOURS = 2;

  private final BlockPeriods periods;
  private final TimeRange range;
  private final DoubleUnaryOperator rough;
  private final DoubleUnaryOperator careful;
  private final Map<Double, Point> priced = new HashMap<>();
  private final List<Point> scan = new ArrayList<>();

  PeriodSearch(BlockPeriods periods, DoubleUnaryOperator rough, DoubleUnaryOperator careful) {
    this.periods = periods;
    this.rough = rough;
    this.careful = careful;
    range = periods.range();
  }

  /**
   * The bottom of the deepest valley, if there is one.
   *
   * @param toBeat a cost that is known to be within reach. A period that is far dearer comes back
   *     roughly placed and priced.
   */
  Optional<Point> best(double toBeat) {
    scan(toBeat);
    List<Point> found = new ArrayList<>();
    double lowest = toBeat;
    for (int valley : valleys()) {
      if (floor(valley) > lowest) {
        found.add(scan.get(valley));
        continue;
      }
      int at = downhill(valley);
      if (!range.openEnds().contains(scan.get(at).time())) {
        Point bottom = descend(at);
        found.add(bottom);
        lowest = Math.min(lowest, bottom.cost());
      }
    }
    return found.stream().min(Comparator.comparingDouble(Point::cost));
  }

  /**
   * A longer period costs no less in all, so one that is far too dear rules out those that are a
   * little longer. Half of that reach is used, since the planned cost may vary.
   */
  private void scan(double toBeat) {
    double[] times = periods.toScan();
    double lowest = toBeat;
    for (double time : times) {
      if (time >= range.typical()) {
        lowest = Math.min(lowest, rough.applyAsDouble(time));
        break;
      }
    }
    double hopeless = 0;
    for (double time : times) {
      if (time >= hopeless || time == range.longest()) {
        double cost = rough.applyAsDouble(time);
        scan.add(new Point(time, cost));
        lowest = Math.min(lowest, cost);
        hopeless = periods.steady() && lowest > 0 ? time * Math.min(4, cost / lowest / 2) : 0;
      }
    }
  }

  /**
   * The deepest places that are no higher than their neighbours. An open end takes no one's turn.
   */
  private List<Integer> valleys() {
    return IntStream.range(0, scan.size())
        .filter(at -> at == 0 || isBelow(scan.get(at), scan.get(at - 1)))
        .filter(at -> !isBelow(beside(at, 1), scan.get(at)))
        .boxed()
        .sorted(Comparator.comparingDouble(at -> scan.get(at).cost()))
        .limit(VALLEYS + range.openEnds().size())
        .toList();
  }

  /** How low the cost may get between the neighbours of a valley. */
  private double floor(int valley) {
    double cost = scan.get(valley).cost();
    double rise = Math.max(beside(valley, -1).cost(), beside(valley, 1).cost()) - cost;
    return cost - 2 * rise - ROUGHNESS * Math.abs(cost);
  }

  /** The error of the coarsest grid can shift a valley. */
  private int downhill(int valley) {
    int at = valley;
    for (int way : new int[] {-1, 1}) {
      while (isBelow(price(beside(at, way).time()), price(scan.get(at).time()))) {
        at += way;
      }
    }
    return at;
  }

  private Point descend(int at) {
    Point start = price(scan.get(at).time());
    double low = beside(at, -1).time();
    double high = beside(at, 1).time();
    double step = periods.step();
    if (step > 0) {
      boolean few = high - low <= 2 * NEIGHBOURS * step;
      return amongSteps(few ? start : byBrent(low, high, start, SMOOTH), low, high);
    }
    Point bottom = byBrent(low, high, start, SMOOTH);
    double near = 10 * SMOOTH * bottom.time();
    // A stop blurs every corner, and what looks like one is then a change of grid.
    if (periods.planned().takes() == 0
        && price(bottom.time() - near).cost() > bottom.cost() * (1 + SMOOTH)) {
      bottom = byBrent(bottom.time() - near, bottom.time() + near, bottom, SHARP);
    }
    if (start.time() == range.shortest() && !isBelow(bottom, start)) {
      return start;
    }
    // Rounded as it will be shown, the period is refined only once for its value and its figures.
    Point shown = price(Numerals.rounded(bottom.time(), SHOWN_DIGITS));
    return shown.cost() - bottom.cost() <= Solver.TIE / 4 * Math.abs(bottom.cost())
        ? shown
        : bottom;
  }

  private Point byBrent(double low, double high, Point start, double precision) {
    return price(
        new BrentOptimizer(precision, Math.max(periods.step(), 1e-12 * low))
            .optimize(
                new MaxEval(MOST_TRIES),
                new UnivariateObjectiveFunction(time -> price(time).cost()),
                GoalType.MINIMIZE,
                new SearchInterval(low, high, start.time()))
            .getPoint());
  }

  private Point amongSteps(Point near, double low, double high) {
    Point best = near;
    Point centre;
    do {
      centre = best;
      for (int away = -NEIGHBOURS; away <= NEIGHBOURS; away++) {
        Point other = price(Math.max(low, Math.min(high, centre.time() + away * periods.step())));
        best = other.cost() < best.cost() ? other : best;
      }
    } while (!best.equals(centre));
    return best;
  }

  private Point beside(int at, int way) {
    return scan.get(Math.max(0, Math.min(scan.size() - 1, at + way)));
  }

  private Point price(double time) {
    return priced.computeIfAbsent(
        periods.nearest(time), period -> new Point(period, careful.applyAsDouble(period)));
  }

  private static boolean isBelow(Point one, Point other) {
    return one.cost() < other.cost() - NOISE * Math.abs(other.cost());
  }
}
