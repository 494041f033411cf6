package org.patina.engine.level;

import org.apache.commons.numbers.gamma.LogGamma;
import org.apache.commons.numbers.gamma.RegularizedGamma;
import org.patina.engine.law.Law;

/**
 * A gamma law of scale 1.
 *
 * <p>Wear that ages asks for its tails millions of times, and Commons Numbers works out the gamma
 * function of the shape twice for each. So the usual shapes are summed here.
 */
final class UnitGamma {
  /** Outside these shapes, or beyond this point, the sums would lose digits. */
  private static final double LEAST_SHAPE = 0.01;

  private static final double MOST_SHAPE = 40;
  private static final double FARTHEST = 200;

  /** Up to so far past the mean, the series is the quicker. */
  private static final double NEAR = 4;

  private static final double SETTLED = 1e-16;

  /** Within the bounds above, neither sum needs more. */
  private static final int MOST_TERMS = 90;

  private final double shape;
  private final boolean usual;
  private final double logGamma;

  UnitGamma(double shape) {
    this.shape = shape;
    usual = shape >= LEAST_SHAPE && shape <= MOST_SHAPE;
    logGamma = usual ? LogGamma.value(shape) : Double.NaN;
  }

  /** The chance of lying above a point, or else below it. */
  double tail(double point, boolean upper) {
    if (!usual || point > FARTHEST) {
      var law = new Law.Gamma(shape, 1);
      return upper ? law.survival(point) : law.cdf(point);
    }
    boolean near = point < shape + NEAR;
    double side = peak(point) * (near ? series(point, false) : fraction(point));
    return near == upper ? 1 - side : side;
  }

  /** The mean of what lies past a point, on the side away from the mean. */
  double gap(double point) {
    if (!usual || point > FARTHEST) {
      double peak = point * RegularizedGamma.P.derivative(shape, point);
      return Math.max(0, peak - Math.abs(point - shape) * tail(point, point > shape));
    }
    return point < shape + NEAR
        ? Math.max(0, peak(point) * series(point, true) - Math.max(0, point - shape))
        : peak(point) * (1 - (point - shape) * fraction(point));
  }

  /** The density times the point. */
  private double peak(double point) {
    return Math.exp(shape * Math.log(point) - point - logGamma);
  }

  /** P over the peak, or else the integral of P up to the point. */
  private double series(double point, boolean integrated) {
    double term = 1 / shape;
    double sum = integrated ? 0 : term;
    for (int count = 1; count <= MOST_TERMS && count * term > SETTLED * sum; count++) {
      term *= point / (shape + count);
      sum += integrated ? count * term : term;
    }
    return sum;
  }

  /** Q over the peak: Legendre's continued fraction, as a sum of the steps between convergents. */
  private double fraction(double point) {
    double base = point + 1 - shape;
    double ratio = 1 / base;
    double step = ratio;
    double sum = step;
    for (int count = 1; count <= MOST_TERMS && Math.abs(step) > SETTLED * sum; count++) {
      double pull = count * (shape - count) * ratio;
      ratio = 1 / (base + 2 * count + pull);
      step *= -pull * ratio;
      sum += step;
    }
    return sum;
  }
}
