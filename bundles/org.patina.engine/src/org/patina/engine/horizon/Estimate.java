package org.patina.engine.horizon;

import java.util.List;

/**
 * Where values on ever finer grids head.
 *
 * @param extrapolated whether they close in with the square of the cells, and are taken to the
 *     limit
 */
record Estimate(double value, double error, boolean extrapolated) {
  /** Each grid has cells half as wide as the one before. A single value is exact. */
  static Estimate of(List<Double> values) {
    int count = values.size();
    double finest = values.get(count - 1);
    double change = count > 1 ? finest - values.get(count - 2) : 0;
    if (count < 3) {
      return new Estimate(finest, 2 * Math.abs(change), false);
    }
    double before = values.get(count - 2) - values.get(count - 3);
    double ratio = before / change;
    if (ratio > 3.5 && ratio < 4.5) {
      // The last extrapolation moved by this much.
      double move = Math.abs(4 * change - before) / 3;
      return new Estimate(finest + change / 3, Math.max(move, Math.abs(change) / 30), true);
    }
    return new Estimate(finest, Math.max(2 * Math.abs(change), Math.abs(before) / 2), false);
  }
}
