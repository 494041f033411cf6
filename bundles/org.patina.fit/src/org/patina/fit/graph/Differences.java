package org.patina.fit.graph;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;

/** Derivatives by one parameter, from values at valid points next to it. */
final class Differences {
  /** The cube root of the precision, which balances rounding against curvature. */
  private static final double STEP = 6e-6;

  /**
   * A parameter near 0 is first moved as if it were this large, or {@code 1 - p} would not move.
   */
  private static final double LEAST_SIZE = 1e-2;

  private static final int MOST_TRIES = 8;

  private Differences() {}

  /**
   * The chain rule, through the cheap map from a parameter to the inputs. An input that bends
   * within the step gets a shorter one.
   *
   * @param slopes the derivative by each input
   * @return empty if an input jumps, as where the parameter is the age at which a rate changes
   */
  static OptionalDouble chained(
      DoubleFunction<Optional<double[]>> inputs, double value, double[] here, double[] slopes) {
    boolean[] settled = new boolean[here.length];
    double shortest = STEP * Math.abs(value);
    double step = Math.max(shortest, STEP * LEAST_SIZE);
    double sum = 0;
    for (int tries = 1; tries <= MOST_TRIES; tries++) {
      boolean last = step <= shortest || tries == MOST_TRIES;
      Optional<Stencil> found = Stencil.around(inputs, value, step);
      if (found.isPresent()) {
        Stencil stencil = found.get();
        boolean all = true;
        for (int input = 0; input < here.length; input++) {
          if (!settled[input] && slopes[input] != 0) {
            if (last && stencil.jumps(input, here[input])) {
              return OptionalDouble.empty();
            }
            settled[input] = last || stencil.isStraight(input, here[input]);
            sum += settled[input] ? slopes[input] * stencil.slope(input, here[input]) : 0;
            all &= settled[input];
          }
        }
        if (all) {
          break;
        }
      }
      step = last ? step / 100 : Math.max(shortest, step / 100);
      if (value + step == value) {
        break;
      }
    }
    return OptionalDouble.of(sum);
  }

  /** The derivative of a log-likelihood itself; 0 if the parameter cannot move either way. */
  static double direct(DoubleUnaryOperator function, double value, double here) {
    DoubleFunction<Optional<double[]>> finite =
        moved -> {
          double result = function.applyAsDouble(moved);
          return Double.isFinite(result) ? Optional.of(new double[] {result}) : Optional.empty();
        };
    return Stencil.around(finite, value, STEP * (value == 0 ? LEAST_SIZE : Math.abs(value)))
        .map(stencil -> stencil.slope(0, here))
        .orElse(0.0);
  }

  /** Two points next to a value: one on each side or, at an edge, both on the valid side. */
  private static final class Stencil {
    private final double near;
    private final double far;
    private final double[] atNear;
    private final double[] atFar;

    private Stencil(double near, double[] atNear, double far, double[] atFar) {
      this.near = near;
      this.far = far;
      this.atNear = atNear;
      this.atFar = atFar;
    }

    static Optional<Stencil> around(
        DoubleFunction<Optional<double[]>> function, double value, double step) {
      Optional<double[]> above = function.apply(value + step);
      Optional<double[]> below = function.apply(value - step);
      if (above.isEmpty() && below.isEmpty()) {
        return Optional.empty();
      }
      boolean both = above.isPresent() && below.isPresent();
      double near = above.isPresent() ? value + step : value - step;
      double far = both ? value - step : value + 2 * (near - value);
      double[] atNear = above.or(() -> below).orElseThrow();
      return (both ? below : function.apply(far))
          .map(atFar -> new Stencil(near - value, atNear, far - value, atFar));
    }

    /** That of the parabola through the three points. */
    double slope(int input, double here) {
      double toNear = (atNear[input] - here) / near;
      double toFar = (atFar[input] - here) / far;
      return toNear + (toNear - toFar) * (near / (far - near));
    }

    boolean isStraight(int input, double here) {
      return bend(input, here) <= 1e-4 * Math.abs(atNear[input] - here) + 1e-14 * here;
    }

    boolean jumps(int input, double here) {
      double bend = bend(input, here);
      return bend > 1e-5 * here && bend > 0.1 * Math.abs(atNear[input] - here);
    }

    private double bend(int input, double here) {
      return Math.abs(atNear[input] - here - (atFar[input] - here) * (near / far));
    }
  }
}
