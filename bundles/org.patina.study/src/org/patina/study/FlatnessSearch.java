package org.patina.study;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.univariate.BrentOptimizer;
import org.apache.commons.math3.optim.univariate.SearchInterval;
import org.apache.commons.math3.optim.univariate.UnivariateObjectiveFunction;
import org.patina.engine.Refusal;
import org.patina.engine.policy.Policy;
import org.patina.engine.search.Enquiry;
import org.patina.engine.solving.Solution;
import org.patina.lang.value.ValueException;
import org.patina.study.Flatness.Band;
import org.patina.study.Flatness.Edge;
import org.patina.study.Flatness.End;
import org.patina.study.Flatness.Spot;

/**
 * Prices a policy along one dial: a scan, a close look at its lowest point, and a root for each end
 * of the ranges. A price is a cost or a share of time out of service, and infinite if there is
 * none.
 */
final class FlatnessSearch {
  private static final double NONE = Double.POSITIVE_INFINITY;
  private static final double WIDE = 0.05;

  /** A smaller gain than this share is not worth a word. */
  private static final double NEGLIGIBLE = 1e-4;

  /** A price that moves by less than this share as a long time doubles has levelled off. */
  private static final double LEVEL = 1e-7;

  private static final int MOST_LIVES = 32;
  private static final int MOST_HALVINGS = 8;
  private static final int LAST_STEPS = 4;
  private static final int CURVE_POINTS = 24;

  /** Brent's methods need far fewer even where they can only bisect. */
  private static final int MOST_TRIES = 1000;

  private final Result result;
  private final Enquiry question;
  private final Dial dial;
  private final boolean quick;
  private final NavigableMap<Double, Double> prices = new TreeMap<>();

  /** Makes the engine's quick prices agree with the result's own, where a grid sets them apart. */
  private double offset;

  private boolean levelled;

  FlatnessSearch(Result result, Enquiry question, Dial dial, boolean quick) {
    this.result = result;
    this.question = question;
    this.dial = dial;
    this.quick = quick;
  }

  Optional<Flatness> run(Terms terms) {
    double own = question.objective().badness(result.value());
    double rough = roughly(dial.now());
    if (rough == NONE) {
      return Optional.empty();
    }
    offset = own - rough;
    prices.put(dial.now(), own);
    if (dial.kind().isTime()) {
      scanTimes();
    } else {
      spread(dial.least(), dial.most(), quick ? 8 : CURVE_POINTS);
    }
    if (prices.values().stream().filter(Double::isFinite).count() < 2) {
      return Optional.empty();
    }
    double best = best();
    List<Spot> curve = curve(best);
    if (isClearlyBetter(lowest(), best)) {
      // A jagged curve had a deeper valley between the points of the scan.
      best = best();
      curve = curve(best);
    }
    Flatness.Trend trend = trend(best);
    return Optional.of(
        new Flatness(
            dial.kind(),
            Dial.times(dial.kind(), result.subject().policy()).size() > 1,
            dial.grain(),
            new Spot(dial.now(), result.value()),
            new Spot(best, exactly(dial.policyAt().apply(best)).orElse(value(price(best)))),
            trend,
            curve,
            // The curve's points may have shown a hump that the scan stepped over.
            band(best, 0.01),
            band(best, WIDE),
            dial.kind().isTime() && trend == Flatness.Trend.VALLEY
                ? rounded(best, terms)
                : List.of()));
  }

  /** Goes out from the policy's own time until the price is high, or will not rise any more. */
  private void scanTimes() {
    for (double power = -2; power <= 2; power += quick ? 1 : 0.5) {
      price(dial.now() * Math.pow(2, power));
    }
    List<Double> times = Dial.times(dial.kind(), result.subject().policy());
    double life = life() * dial.now() / times.get(0);
    double shortest =
        Math.max(dial.least(), Math.scalb(Math.min(dial.now(), life), -MOST_HALVINGS));
    while (prices.firstKey() > shortest && isNearLowest(prices.firstKey())) {
      double half = dial.nearest(prices.firstKey() / 2);
      if (half == prices.firstKey()) {
        break;
      }
      price(half);
    }
    while (isNearLowest(prices.lastKey())) {
      double last = prices.lastKey();
      levelled =
          last >= 4 * life
              && Math.abs(price(last) - price(last / 2)) <= LEVEL * Math.abs(price(last));
      if (levelled || last >= MOST_LIVES * life) {
        break;
      }
      price(2 * last);
    }
  }

  private double life() {
    try {
      double life = question.meanLife();
      return Double.isFinite(life) && life > 0 ? life : dial.now();
    } catch (Refusal | ValueException unknown) {
      return dial.now();
    }
  }

  private boolean isNearLowest(double at) {
    return price(at) <= ceiling(lowest(), WIDE);
  }

  private double ceiling(double best, double share) {
    return price(best) + share * Math.abs(price(best));
  }

  private double lowest() {
    return Collections.min(prices.entrySet(), Map.Entry.comparingByValue()).getKey();
  }

  private double best() {
    double now = dial.now();
    double nudge =
        Math.max(dial.grain(), 0.02 * (dial.kind().isTime() ? now : dial.most() - dial.least()));
    price(now - nudge);
    price(now + nudge);
    if (isClearlyBetter(lowest(), now)) {
      descend(lowest());
      return lowest();
    }
    return now;
  }

  private boolean isClearlyBetter(double at, double than) {
    double own = price(than);
    return own - price(at) > NEGLIGIBLE * Math.abs(own) + result.error() + Math.abs(offset);
  }

  private Flatness.Trend trend(double best) {
    double level = ceiling(best, 10 * LEVEL);
    if (!dial.kind().isTime()) {
      return Flatness.Trend.VALLEY;
    }
    if (price(prices.lastKey()) <= level) {
      return Flatness.Trend.LONGER;
    }
    return dial.grain() == 0 && price(prices.firstKey()) <= level
        ? Flatness.Trend.SHORTER
        : Flatness.Trend.VALLEY;
  }

  /** Prices the bottom of the valley between the neighbours of a point. */
  private void descend(double start) {
    double low = Objects.requireNonNullElse(prices.lowerKey(start), start);
    double high = Objects.requireNonNullElse(prices.higherKey(start), start);
    new BrentOptimizer(quick ? 1e-2 : 1e-5, Math.max(dial.grain() / 4, 1e-6 * (high - low)))
        .optimize(
            new MaxEval(MOST_TRIES),
            new UnivariateObjectiveFunction(at -> bounded(at, start)),
            GoalType.MINIMIZE,
            new SearchInterval(low, high, start));
    // Whole steps make a staircase, on which Brent's method may stop short.
    for (int tries = 0; dial.grain() > 0 && tries < LAST_STEPS; tries++) {
      double from = lowest();
      price(from - dial.grain());
      price(from + dial.grain());
    }
  }

  /** The price, or a high one in place of none, since Brent's methods need numbers. */
  private double bounded(double at, double best) {
    return price(at) == NONE ? ceiling(best, 10) + 1 : price(at);
  }

  private Band band(double best, double share) {
    return new Band(edge(best, share, false), edge(best, share, true));
  }

  private Edge edge(double best, double share, boolean up) {
    double ceiling = ceiling(best, share);
    double inside = best;
    NavigableMap<Double, Double> outward =
        up ? prices.tailMap(best, false) : prices.headMap(best, false).descendingMap();
    for (double at : List.copyOf(outward.keySet())) {
      if (price(at) == NONE) {
        return new Edge(inside, End.UNEXPLORED);
      }
      if (price(at) > ceiling) {
        return new Edge(crossing(inside, at, best, ceiling), End.CLOSED);
      }
      inside = at;
    }
    boolean atBound =
        inside == (up ? dial.most() : dial.least()) && dial.kind() != Flatness.Kind.LIMIT;
    return new Edge(inside, up && levelled ? End.OPEN : atBound ? End.CLOSED : End.UNEXPLORED);
  }

  /** The last value under a ceiling, between one that is under it and one that is not. */
  private double crossing(double under, double over, double best, double ceiling) {
    double size = dial.kind().isTime() ? under : dial.most() - dial.least();
    double accuracy = (quick ? 1e-3 : 1e-5) * size;
    if (dial.grain() == 0 && dial.kind() != Flatness.Kind.BELIEF) {
      return new BrentSolver(0, accuracy, 0)
          .solve(
              MOST_TRIES,
              at -> bounded(at, best) - ceiling,
              Math.min(under, over),
              Math.max(under, over));
    }
    double inside = under;
    double outside = over;
    while (Math.abs(outside - inside) > (dial.grain() > 0 ? 1.5 * dial.grain() : 1e-3)) {
      double middle = dial.nearest((inside + outside) / 2);
      if (middle == inside || middle == outside) {
        break;
      } else if (price(middle) <= ceiling) {
        inside = middle;
      } else {
        outside = middle;
      }
    }
    return inside;
  }

  private List<Spot> curve(double best) {
    double from = dial.least();
    double to = dial.most();
    if (dial.kind().isTime()) {
      Band wide = band(best, WIDE);
      double low = wide.low().at();
      double far = Math.min(wide.high().at(), 3 * Math.max(low, Math.min(best, life())));
      double high = wide.high().end() == End.CLOSED ? wide.high().at() : far;
      from = dial.nearest(Math.max(prices.firstKey(), Math.min(low / 2, dial.now() / 1.2)));
      to = dial.nearest(Math.max(Math.max(1.6 * high, 1.2 * dial.now()), from + 3 * dial.grain()));
      to = wide.high().end() == End.CLOSED ? to : Math.min(to, prices.lastKey());
      spread(from, to, quick ? 4 : CURVE_POINTS);
    }
    return prices.subMap(from, true, to, true).entrySet().stream()
        .filter(it -> it.getValue() != NONE)
        .map(it -> new Spot(it.getKey(), value(it.getValue())))
        .toList();
  }

  private void spread(double from, double to, int gaps) {
    IntStream.rangeClosed(0, gaps)
        .forEach(at -> price(at == gaps ? to : from + (to - from) * at / gaps));
  }

  private List<Flatness.Rounded> rounded(double best, Terms terms) {
    Policy policy = dial.policyAt().apply(best);
    List<Double> times = Dial.times(dial.kind(), policy);
    List<Flatness.Rounded> rounded = new ArrayList<>();
    for (int side = 0; side < (times.size() == 1 && !quick ? 2 : 1); side++) {
      NavigableMap<Double, RoundTime> figures = new TreeMap<>();
      for (double time : times) {
        RoundTime.around(time, terms, question.blueprint().steps()).stream()
            .skip(side)
            .findFirst()
            .ifPresent(it -> figures.put(time, it));
      }
      if (figures.size() == times.size()) {
        boolean round =
            figures.entrySet().stream()
                .allMatch(it -> Result.isTie(it.getKey(), it.getValue().time()));
        exactly(
                Dial.retimed(
                    dial.kind(), policy, time -> Objects.requireNonNull(figures.get(time)).time()))
            .ifPresent(
                value ->
                    rounded.add(
                        new Flatness.Rounded(
                            figures.descendingMap().values().stream().distinct().toList(),
                            round,
                            value)));
      }
    }
    return rounded;
  }

  private double price(double at) {
    return prices.computeIfAbsent(dial.nearest(at), it -> roughly(it) + offset);
  }

  private double roughly(double at) {
    double force = question.objective().discount().force();
    try {
      return question.rate(dial.policyAt().apply(at)) / (force > 0 ? force : 1);
    } catch (Refusal | ValueException noPrice) {
      return NONE;
    }
  }

  /** The value as {@code solve} would give it. */
  private OptionalDouble exactly(Policy policy) {
    try {
      return OptionalDouble.of(
          policy.equals(result.subject().policy())
              ? result.value()
              : Solution.of(policy, question).evaluation().value());
    } catch (Refusal | ValueException noPrice) {
      return OptionalDouble.empty();
    }
  }

  /** Badness is its own inverse. */
  private double value(double price) {
    return question.objective().badness(price);
  }
}
