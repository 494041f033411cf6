package org.patina.engine.deterioration;

import java.util.function.DoubleUnaryOperator;
import org.patina.engine.Numerals;
import org.patina.engine.Refusal;

/**
 * Adaptive Gauss-Lobatto quadrature with a Kronrod extension (Gander and Gautschi, 2000). Commons
 * Math refines a whole interval at once and never samples its ends, so it is slow on a kink and can
 * miss a jump, such as a running cost that rises when a warranty ends.
 */
public final class Quadrature {
  private static final double OUTER = Math.sqrt(2.0 / 3);
  private static final double INNER = 1 / Math.sqrt(5);

  /** On the four-point rule; the seven-point rule that is returned is far better. */
  private static final double TOLERANCE = 1e-11;

  private static final int MOST_PIECES = 200_000;

  private final DoubleUnaryOperator function;
  private double allowed;
  private int pieces;

  private Quadrature(DoubleUnaryOperator function) {
    this.function = function;
  }

  public static double integrate(DoubleUnaryOperator function, double from, double to) {
    return new Quadrature(function)
        .piece(from, to, function.applyAsDouble(from), function.applyAsDouble(to));
  }

  private double piece(double from, double to, double first, double last) {
    if (++pieces > MOST_PIECES) {
      throw new Refusal(
          "The running cost changes too wildly near age "
              + Numerals.brief(from)
              + " to be added up. Give it a smoother formula.");
    }
    double half = (to - from) / 2;
    double middle = from + half;
    double[] at = {
      from,
      middle - OUTER * half,
      middle - INNER * half,
      middle,
      middle + INNER * half,
      middle + OUTER * half,
      to
    };
    double[] value = {first, 0, 0, 0, 0, 0, last};
    double largest = Math.max(Math.abs(first), Math.abs(last));
    for (int point = 1; point < 6; point++) {
      value[point] = function.applyAsDouble(at[point]);
      largest = Math.max(largest, Math.abs(value[point]));
    }
    double coarse = half / 6 * (first + last + 5 * (value[2] + value[4]));
    double fine =
        half
            / 1470
            * (77 * (first + last)
                + 432 * (value[1] + value[5])
                + 625 * (value[2] + value[4])
                + 672 * value[3]);
    allowed = Math.max(allowed, TOLERANCE * largest * half);
    if (Math.abs(fine - coarse) <= allowed || at[1] <= from || at[5] >= to) {
      return fine;
    }
    double sum = 0;
    for (int point = 0; point < 6; point++) {
      sum += piece(at[point], at[point + 1], value[point], value[point + 1]);
    }
    return sum;
  }
}
