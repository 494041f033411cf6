package org.patina.fit.graph;

/**
 * The length of the series of uniformisation, in which the state moves only at the ticks of a
 * Poisson clock. Its terms are positive, so equal rates and cycles need no special case.
 */
final class Series {
  /** The most ticks that may be expected in one series. Longer times are reached by squaring. */
  static final double MOST_TICKS = 8;

  private static final int GRAIN = 64;
  private static final int[] TERMS = new int[(int) (MOST_TICKS * GRAIN) + 1];

  static {
    for (int at = 0; at < TERMS.length; at++) {
      TERMS[at] = terms((at + 1.0) / GRAIN, 1e-16);
    }
  }

  private Series() {}

  /**
   * Enough terms for every entry to have full relative accuracy. A path of d arrows starts with
   * term d, and from there falls off at least as fast as the series of the exponential.
   */
  static int length(double ticks, Graph graph) {
    return graph.depth + TERMS[(int) (ticks * GRAIN)];
  }

  /** How many terms of the exponential's series come before one that is below the tolerance. */
  static int terms(double ticks, double tolerance) {
    int count = 1;
    for (double term = ticks; term > tolerance; term *= ticks / count) {
      count++;
    }
    return count;
  }
}
