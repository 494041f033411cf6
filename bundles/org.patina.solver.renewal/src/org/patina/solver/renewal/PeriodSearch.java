package org.patina.solver.renewal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.interpolation.DividedDifferenceInterpolator;
import org.apache.commons.math3.analysis.polynomials.PolynomialFunctionNewtonForm;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.univariate.BrentOptimizer;
import org.apache.commons.math3.optim.univariate.SearchInterval;
import org.apache.commons.math3.optim.univariate.UnivariateObjectiveFunction;
import org.patina.engine.Numerals;
import org.patina.engine.Refusal;
import org.patina.engine.policy.Policy;
import org.patina.engine.search.Enquiry;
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

  /** A valley is round if its sixth difference is below this share of its second. */
  private static final double ROUND = 0.02;

  /** The precision of the period at a corner, such as the age at which failures begin. */
  private static final double SHARP = 1e-9;

  /** The same where a stop smears the corner. */
  private static final double BLURRED = 1e-5;

  private static final int FINENESS_AT_CORNERS = 4;
  private static final double SETTLED = 1e-7;
  private static final int SHOWN_DIGITS = 5;
  private static final int MOST_TRIES = 1000;

  /** With steps, the best period is no dearer than this many neighbours on each side. */
  private static final int NEIGHBOURS = 2;

  private final BlockPeriods periods;
  private final TimeRange range;
  private final DoubleFunction<Policy> every;
  private final int fineness;
  private final Map<Double, Point> priced = new HashMap<>();
  private final List<Point> scan = new ArrayList<>();

  PeriodSearch(BlockPeriods periods, DoubleFunction<Policy> every) {
    this(periods, every, 1);
  }

  private PeriodSearch(BlockPeriods periods, DoubleFunction<Policy> every, int fineness) {
    this.periods = periods;
    this.every = every;
    this.fineness = fineness;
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
      if (floor(valley, Point::cost) - ROUGHNESS * Math.abs(lowest) > lowest) {
        found.add(scan.get(valley));
        continue;
      }
      int at = downhill(valley);
      if (!range.openEnds().contains(scan.get(at).time())) {
        // Between neighbours that lie close together, the error of the grid could pass for a rim.
        boolean wide = beside(at, 1).time() > 1.1 * beside(at, -1).time();
        boolean beaten = wide && floor(at, point -> price(point.time()).cost()) > lowest;
        Point bottom = beaten ? price(scan.get(at).time()) : descend(at);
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
        lowest = Math.min(lowest, rate(time, 0));
        break;
      }
    }
    double hopeless = 0;
    for (double time : times) {
      if (time >= hopeless || time == range.longest()) {
        double cost = rate(time, 0);
        scan.add(new Point(time, cost));
        lowest = Math.min(lowest, cost);
        hopeless = lowest > 0 && cost > 2 * lowest ? periods.reach(time, cost / lowest / 2) : 0;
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
  private double floor(int valley, ToDoubleFunction<Point> cost) {
    double own = cost.applyAsDouble(scan.get(valley));
    double rim =
        Math.max(cost.applyAsDouble(beside(valley, -1)), cost.applyAsDouble(beside(valley, 1)));
    return own - 2 * (rim - own);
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
      return amongSteps(few ? start : byBrent(low, high, start, SHARP), low, high);
    }
    return interpolated(start.time()).or(() -> onFinerGrids(at)).orElseGet(() -> byTrial(at));
  }

  /** A stop that is shared between the ends of a cell smears a corner over that cell. */
  private Optional<Point> onFinerGrids(int valley) {
    Enquiry question = periods.planned().question();
    double takes = periods.planned().takes();
    boolean dear =
        takes > question.meanLife()
            || Failures.ageOn(question.component(), every.apply(range.typical()).rules());
    if (takes == 0 || dear) {
      return Optional.empty();
    }
    var finer = new PeriodSearch(periods, every, FINENESS_AT_CORNERS);
    finer.scan.addAll(scan);
    try {
      return Optional.of(finer.byTrial(finer.downhill(valley)));
    } catch (Refusal tooFine) {
      return Optional.empty();
    }
  }

  /**
   * The bottom of a round valley, from seven periods that share their grids. One solution of the
   * renewal equation serves them all, and the error of the grid changes smoothly between them.
   */
  private Optional<Point> interpolated(double near) {
    double spacing = Math.scalb(1.0 / 16, Math.getExponent(near));
    double centre = spacing * Math.rint(near / spacing);
    if (centre - 3 * spacing < range.shortest() || centre + 3 * spacing > range.longest()) {
      return Optional.empty();
    }
    double[] times =
        IntStream.rangeClosed(-3, 3).mapToDouble(at -> centre + at * spacing).toArray();
    double[] costs = Arrays.stream(times).map(time -> price(time).cost()).toArray();
    PolynomialFunctionNewtonForm curve =
        new DividedDifferenceInterpolator().interpolate(times, costs);
    double sixthDifference = 720 * curve.getNewtonCoefficients()[6] * Math.pow(spacing, 6);
    if (!(Math.abs(sixthDifference) < ROUND * (costs[2] - 2 * costs[3] + costs[4]))) {
      return Optional.empty();
    }
    double bottom = lowest(curve, times[1], times[5], centre, SHARP);
    // Rounded as it will be shown, the period is refined only once for its value and its figures.
    double shown = Numerals.rounded(bottom, SHOWN_DIGITS);
    double loss = curve.value(shown) - curve.value(bottom);
    return Optional.of(
        price(
            loss <= Solver.TIE / 4 * Math.abs(costs[3])
                ? shown
                : Numerals.rounded(bottom, SHOWN_DIGITS + 1)));
  }

  private Point byTrial(int at) {
    Point start = price(scan.get(at).time());
    double low = beside(at, -1).time();
    double high = beside(at, 1).time();
    boolean blurred = periods.planned().takes() > 0;
    Point bottom = byBrent(low, high, start, blurred ? BLURRED : SHARP);
    if (start.time() == range.shortest() && !isBelow(bottom, start)) {
      return start;
    }
    Point shown = price(Numerals.rounded(bottom.time(), SHOWN_DIGITS));
    return blurred && shown.cost() < bottom.cost() + SETTLED * Math.abs(bottom.cost())
        ? shown
        : bottom;
  }

  private Point byBrent(double low, double high, Point start, double precision) {
    return price(lowest(time -> price(time).cost(), low, high, start.time(), precision));
  }

  private double lowest(
      UnivariateFunction cost, double low, double high, double start, double precision) {
    return new BrentOptimizer(precision, Math.max(periods.step(), 1e-12 * low))
        .optimize(
            new MaxEval(MOST_TRIES),
            new UnivariateObjectiveFunction(cost),
            GoalType.MINIMIZE,
            new SearchInterval(low, high, start))
        .getPoint();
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
        periods.nearest(time), period -> new Point(period, rate(period, fineness)));
  }

  private double rate(double period, int halvings) {
    Enquiry question = periods.planned().question();
    return question.evaluator().rate(every.apply(period), question::price, halvings);
  }

  private static boolean isBelow(Point one, Point other) {
    return one.cost() < other.cost() - NOISE * Math.abs(other.cost());
  }
}
