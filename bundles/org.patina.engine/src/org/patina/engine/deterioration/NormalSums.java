package org.patina.engine.deterioration;

import org.jspecify.annotations.Nullable;

/**
 * Weighs the values of cells of width 1 by a normal law, a block of cells at a time. Within a block
 * the density is a Hermite series, so the block's moments stand for all its cells. This is the fast
 * Gauss transform of Greengard and Strain, carried to the last digit of the largest value.
 */
final class NormalSums {
  /** Below this deviation, even one cell is too wide for the series. */
  static final double NARROWEST = 0.5;

  /** Less than 1e-17 of the mass lies beyond so many deviations. */
  private static final double REACH = 8.5;

  /** The terms for a block of at most two deviations, of one, of a half and so on. */
  private static final int[] TERMS = {28, 20, 15, 12, 10, 9, 8};

  private static final double PEAK = 1 / Math.sqrt(2 * Math.PI);

  private final double[] values;
  private final int cells;

  /** For the blocks of 2 to the power of the index cells. */
  private final double[] @Nullable [] moments;

  NormalSums(double[] values, int cells) {
    this.values = values;
    this.cells = cells;
    moments = new double[Integer.SIZE - Integer.numberOfLeadingZeros(cells) + 1][];
  }

  double value(int cell) {
    return values[cell];
  }

  /** Over the cells from {@code first} on. */
  double from(int first, double mean, double sd) {
    int widest = Math.min(moments.length - 1, Math.getExponent(2 * sd));
    int start = (int) Math.max(0, Math.min(cells, mean - REACH * sd));
    double end = Math.min(cells, mean + REACH * sd);
    double sum = 0;
    for (int cell = Math.max(first, start >> widest << widest); cell < end; ) {
      int level = Math.min(widest, Integer.numberOfTrailingZeros(cell));
      double half = 0.5 * (1 << level);
      double z = (cell + half - mean) / sd;
      int terms = TERMS[Math.min(TERMS.length - 1, widest - level)];
      sum += Math.exp(-z * z / 2) * series(level, cell >> level, terms, z, half / sd);
      cell += 1 << level;
    }
    return sum * PEAK / sd;
  }

  private double series(int level, int block, int terms, double z, double half) {
    double[] known = moments[level];
    if (known == null) {
      known = momentsAt(level);
      moments[level] = known;
    }
    double sum = 0;
    double term = 1;
    double before = 0;
    double slope = -half * z;
    double bend = 0;
    for (int power = 0; power < terms; power++) {
      sum += term * known[block * TERMS[0] + power];
      double next = slope * term - bend * before;
      before = term;
      term = next;
      bend += half * half;
    }
    return sum;
  }

  /** Of the value times u^k / k!, where u runs from -1 to 1 over a block. */
  private double[] momentsAt(int level) {
    int size = 1 << level;
    double half = 0.5 * size;
    double[] found = new double[((cells >> level) + 1) * TERMS[0]];
    for (int cell = 0; cell < cells; cell++) {
      double low = (cell % size) / half - 1;
      double high = low + 1 / half;
      double atLow = half * values[cell];
      double atHigh = atLow;
      for (int power = 0; power < TERMS[0]; power++) {
        atLow *= low / (power + 1);
        atHigh *= high / (power + 1);
        found[(cell >> level) * TERMS[0] + power] += atHigh - atLow;
      }
    }
    return found;
  }
}
