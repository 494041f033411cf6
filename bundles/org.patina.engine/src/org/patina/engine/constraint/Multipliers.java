package org.patina.engine.constraint;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/**
 * Searches for the prices at which a solver that knows no bounds keeps to them of its own accord:
 * the Lagrange multipliers, one at a time.
 */
public final class Multipliers {
  /**
   * What a policy achieves.
   *
   * @param value to be minimised
   * @param excess over each bound, in the units that the prices apply to; at most 0 if it is met
   */
  public record Point(double value, List<Double> excess) {
    /** The value with the excess charged for. */
    public double at(List<Double> prices) {
      double sum = value;
      for (int bound = 0; bound < prices.size(); bound++) {
        sum += prices.get(bound) == 0 ? 0 : prices.get(bound) * excess.get(bound);
      }
      return sum;
    }
  }

  /** The solver's answer to some prices. */
  public record Round(List<Double> prices, Point point) {
    /** If the solver is exact, no policy that meets the bounds has a lower value. */
    public double floor() {
      return point.at(prices);
    }
  }

  /** The multiples of a first guess that are tried until the bound is met. */
  private static final double[] RISES = {1, 4, 20, 400, 1e6};

  private static final int SWEEPS = 4;

  private final Function<List<Double>, Optional<Point>> solver;
  private final boolean exact;
  private final double tolerance;
  private final int mostRounds;
  private final List<Round> rounds = new ArrayList<>();

  /**
   * Prepares a search.
   *
   * @param solver gives the best policy at some prices, or nothing if it fails there
   * @param exact whether it minimises {@link Point#at} itself, and not just something like it
   * @param tolerance the share of the value that is not worth another round
   * @param mostRounds for narrowing down one price
   */
  public Multipliers(
      Function<List<Double>, Optional<Point>> solver,
      boolean exact,
      double tolerance,
      int mostRounds) {
    this.solver = solver;
    this.exact = exact;
    this.tolerance = tolerance;
    this.mostRounds = mostRounds;
  }

  /**
   * Every round in turn, from the one without prices.
   *
   * @param free the best policy without prices
   * @param guesses of the size of each price
   */
  public List<Round> search(Point free, List<Double> guesses) {
    Round now = new Round(guesses.stream().map(it -> 0.0).toList(), free);
    rounds.add(now);
    int settled = 0;
    for (int turn = 0; turn < SWEEPS * guesses.size() && settled < guesses.size(); turn++) {
      int bound = turn % guesses.size();
      Round next = along(now, bound, guesses.get(bound));
      settled = next.point().equals(now.point()) ? settled + 1 : 1;
      now = next;
    }
    return List.copyOf(rounds);
  }

  private Round along(Round start, int bound, double guess) {
    double price = start.prices().get(bound);
    if (meets(start, bound)) {
      return price == 0
          ? start
          : ask(start, bound, 0)
              .map(free -> meets(free, bound) ? free : narrowed(free, start, bound))
              .orElse(start);
    }
    Round low = start;
    for (double rise : RISES) {
      if (rise * guess > price) {
        Optional<Round> high = ask(start, bound, rise * guess);
        if (high.isEmpty()) {
          break;
        }
        if (meets(high.get(), bound)) {
          return narrowed(low, high.get(), bound);
        }
        low = high.get();
      }
    }
    return low;
  }

  private Round narrowed(Round missing, Round meeting, int bound) {
    Round low = missing;
    Round high = meeting;
    for (int round = 0; round < mostRounds; round++) {
      double from = low.prices().get(bound);
      double to = high.prices().get(bound);
      double over = low.point().excess().get(bound);
      double under = high.point().excess().get(bound);
      // Where the two policies tie, the floor is as high as any price could make it.
      double tie = from + (high.point().at(low.prices()) - low.floor()) / (over - under);
      double ceiling = low.floor() + (tie - from) * over;
      double scale = tolerance * Math.abs(high.point().value());
      if (exact ? ceiling - Math.max(low.floor(), high.floor()) <= scale : to - from <= 1e-3 * to) {
        break;
      }
      // A tie finds the corners of a finite family, and a secant closes in on a smooth one.
      double price = exact && round % 2 == 0 ? tie : from + (to - from) * over / (over - under);
      if (!(price > from && price < to)
          || (!exact && round % 2 == 0)
          || (round % 2 == 1 && to > 30 * from)) {
        price = from > 0 ? Math.sqrt(from * to) : to / 8;
      }
      Optional<Round> next = ask(low, bound, price);
      if (next.isEmpty()) {
        break;
      }
      if (meets(next.get(), bound)) {
        high = next.get();
      } else {
        low = next.get();
      }
    }
    return high;
  }

  private static boolean meets(Round round, int bound) {
    return round.point().excess().get(bound) <= 0;
  }

  private Optional<Round> ask(Round from, int bound, double price) {
    List<Double> prices = new ArrayList<>(from.prices());
    prices.set(bound, price);
    Optional<Round> known = rounds.stream().filter(it -> it.prices().equals(prices)).findFirst();
    if (known.isPresent()) {
      return known;
    }
    Optional<Round> round = solver.apply(prices).map(it -> new Round(List.copyOf(prices), it));
    round.ifPresent(rounds::add);
    return round;
  }
}
