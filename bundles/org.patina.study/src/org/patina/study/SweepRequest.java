package org.patina.study;

import java.util.List;
import java.util.OptionalInt;
import java.util.stream.DoubleStream;
import org.patina.engine.Numerals;
import org.patina.engine.Refusal;

/**
 * What to vary.
 *
 * @param varied if empty, every parameter that has a range; failing those, each {@link Stress}
 * @param points how many values to spread over a range, its ends included
 * @param grid whether to try every combination, rather than one parameter at a time
 */
public record SweepRequest(List<Varied> varied, int points, boolean grid) {
  /** The most points of one study. */
  public static final int MOST_POINTS = 20_000;

  /**
   * Checks the number of points.
   *
   * @throws Refusal if there are too many
   */
  public SweepRequest {
    requireFew(
        varied.stream()
            .mapToDouble(
                it ->
                    it instanceof Listed list ? list.values().size() : it.points().orElse(points)),
        grid);
  }

  static void requireFew(DoubleStream sizes, boolean grid) {
    double points = grid ? sizes.reduce(1, (one, other) -> one * other) : sizes.sum();
    if (points > MOST_POINTS) {
      throw new Refusal(
          "This makes "
              + Numerals.significant(points, 15)
              + " points, and a sweep may have "
              + MOST_POINTS
              + ". Vary fewer parameters, or try fewer values of each.");
    }
  }

  /** A parameter, and the values that it is to take. */
  public sealed interface Varied {
    String name();

    /** How many, if not as many as for the others. */
    default OptionalInt points() {
      return OptionalInt.empty();
    }
  }

  /** Over its declared range. */
  public record Declared(String name) implements Varied {}

  /** Over a range, at a number of points of its own if one is given. */
  public record Between(String name, double low, double high, OptionalInt points)
      implements Varied {}

  /** By a share of its base value, either way. */
  public record Around(String name, double share, OptionalInt points) implements Varied {}

  /** At these values. */
  public record Listed(String name, List<Double> values) implements Varied {}
}
