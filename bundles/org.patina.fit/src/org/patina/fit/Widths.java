package org.patina.fit;

import java.util.stream.IntStream;

/**
 * Measures how far one can go along each axis before the surface has bent by one half: the standard
 * error, were the other parameters known. On a logarithmic axis that is at most 1.
 */
final class Widths {
  private final Surface surface;
  private final Point point;
  private final double leastBend;
  private final double mostBend;

  private Widths(Surface surface, Point point, double leastBend, double mostBend) {
    this.surface = surface;
    this.point = point;
    this.leastBend = leastBend;
    this.mostBend = mostBend;
  }

  static double[] guessed(Surface surface, Point point) {
    double[] place = point.place();
    return IntStream.range(0, place.length)
        .mapToDouble(
            i -> surface.axis(i).isLogarithmic() || place[i] == 0 ? 0.1 : 0.1 * Math.abs(place[i]))
        .toArray();
  }

  /** Good enough to start a climb with. */
  static double[] rough(Surface surface, Point point, int[] free, double[] guesses) {
    return new Widths(surface, point, 1e-3, 30).all(free, guesses);
  }

  /** Measured with a step of about the width itself. */
  static double[] close(Surface surface, Point point, int[] free, double[] guesses) {
    return new Widths(surface, point, 0.02, 4).all(free, guesses);
  }

  private double[] all(int[] free, double[] guesses) {
    double[] widths = guesses.clone();
    double[] slopes = surface.knownSlopes(point, free);
    for (int k = 0; k < free.length; k++) {
      widths[free[k]] =
          width(free[k], guesses[free[k]], slopes.length > 0 ? slopes[k] : Double.NaN);
    }
    return widths;
  }

  private double width(int parameter, double guess, double slope) {
    boolean capped = surface.axis(parameter).isLogarithmic();
    double step = guess;
    double tooLong = Double.POSITIVE_INFINITY;
    double tooShort = 0;
    for (int tries = 0; tries < 20 && tooLong > 1.5 * tooShort; tries++) {
      double bend = bend(parameter, step, slope, capped);
      if (bend <= mostBend && (bend >= leastBend || (capped && step >= 1))) {
        return Math.min(capped ? 1 : Double.MAX_VALUE, step / Math.sqrt(bend));
      }
      if (bend > mostBend) {
        tooLong = step;
      } else {
        tooShort = step;
      }
      double next = step * Math.max(0.02, Math.min(50, 1 / Math.sqrt(bend)));
      step = next > tooShort && next < tooLong ? next : Math.sqrt(tooShort * tooLong);
      step = capped ? Math.min(1, step) : step;
    }
    // A surface that is flat for ever has no width of its own.
    return Double.isInfinite(tooLong) ? guess : Math.max(step, Double.MIN_NORMAL);
  }

  /**
   * The size of the second difference, taken on one side if a wall is on the other.
   *
   * @param slope NaN unless it is known, when one more height is enough
   */
  private double bend(int parameter, double step, double slope, boolean capped) {
    double above = rise(parameter, step);
    if (capped && Double.isFinite(above) && !Double.isNaN(slope)) {
      return 2 * Math.abs(above - slope * step);
    }
    double below = rise(parameter, -step);
    double higher = Math.max(above, below);
    double bend = Math.abs(above + below);
    if (Double.isInfinite(above) != Double.isInfinite(below)) {
      bend = Math.abs(rise(parameter, above > below ? 2 * step : -2 * step) - 2 * higher);
    }
    // A straight slope must not pass for an endless width.
    bend = capped ? bend : Math.max(bend, 1e-3 * Math.abs(higher));
    return Double.isNaN(bend) ? Double.POSITIVE_INFINITY : bend;
  }

  private double rise(int parameter, double by) {
    return surface.moved(point, parameter, by).height() - point.height();
  }
}
