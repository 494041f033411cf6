package org.patina.simulation;

import java.util.function.DoublePredicate;

/** Finds where a test turns true, by doubling and halving: it need not be smooth. */
final class Roots {
  private static final int DOUBLINGS = 60;
  private static final int HALVINGS = 36;

  private Roots() {}

  /** The least positive number that passes; infinite if none does, far beyond the guess. */
  static double first(DoublePredicate passes, double guess) {
    double low = 0;
    double high = guess > 0 ? guess : 1;
    for (int doubled = 0; !passes.test(high); doubled++) {
      if (doubled == DOUBLINGS) {
        return Double.POSITIVE_INFINITY;
      }
      low = high;
      high *= 2;
    }
    for (int halved = 0; halved < HALVINGS; halved++) {
      double middle = (low + high) / 2;
      if (passes.test(middle)) {
        high = middle;
      } else {
        low = middle;
      }
    }
    return high;
  }
}
