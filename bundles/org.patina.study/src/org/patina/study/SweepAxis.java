package org.patina.study;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.patina.engine.Numerals;

/**
 * One thing that a sweep varies.
 *
 * @param stress present if it is no parameter; its values are then factors, and its base is 1
 * @param values in rising order
 * @param grain of which the model needs a whole multiple, such as 1 for a count; 0 if any will do
 * @param percent whether it reads best as a percentage
 */
public record SweepAxis(
    String name,
    Optional<Stress> stress,
    double base,
    List<Double> values,
    double grain,
    boolean percent) {

  public double low() {
    return values.get(0);
  }

  public double high() {
    return values.get(values.size() - 1);
  }

  /** Evenly spread values, in few digits, so that what is printed is what was tried. */
  static List<Double> spread(double low, double high, int points, double grain) {
    if (grain > 0) {
      double first = Math.ceil(low / grain - 1e-9);
      double last = Math.floor(high / grain + 1e-9);
      if (first <= last) {
        return IntStream.range(0, points)
            .mapToObj(at -> multiple(first + (last - first) * at / (points - 1), grain))
            .distinct()
            .toList();
      }
    }
    double gap = high / (points - 1) - low / (points - 1);
    return IntStream.range(0, points)
        .mapToObj(at -> at == 0 ? low : at == points - 1 ? high : near(low + gap * at, gap / 1000))
        .distinct()
        .toList();
  }

  /** A round value about halfway between two, unless the grain leaves none. */
  OptionalDouble between(double low, double high) {
    double half = low / 2 + high / 2;
    double middle = grain > 0 ? multiple(half / grain, grain) : near(half, high / 8 - low / 8);
    return low < middle && middle < high ? OptionalDouble.of(middle) : OptionalDouble.empty();
  }

  /** Whether two values are within a share of the range and of their own size. */
  boolean areClose(double one, double other, double share) {
    double range = high() - low();
    // A change at 0 would otherwise be narrowed for ever.
    double tiny = share * (base == 0 ? range : Math.min(range, Math.abs(base)));
    double size = Math.max(Math.max(Math.abs(one), Math.abs(other)), tiny);
    return grain == 0 && Math.abs(other - one) <= share * Math.min(range, size);
  }

  private static double multiple(double count, double grain) {
    return Numerals.rounded(Math.rint(count) * grain, 12);
  }

  /** The number with the fewest digits that is within {@code slack} of a value. */
  private static double near(double value, double slack) {
    if (Math.abs(value) <= slack) {
      return 0;
    }
    for (int digits = 1; digits < 16; digits++) {
      double rounded = Numerals.rounded(value, digits);
      if (Math.abs(rounded - value) <= slack) {
        return rounded;
      }
    }
    return value;
  }
}
