package org.patina.solver.belief;

/** Arithmetic on figures that are listed by working state. */
final class Vectors {
  private Vectors() {}

  static double dot(double[] one, double[] other) {
    double sum = 0;
    for (int state = 0; state < one.length; state++) {
      sum += one[state] * other[state];
    }
    return sum;
  }

  static double total(double[] values) {
    double sum = 0;
    for (double value : values) {
      sum += value;
    }
    return sum;
  }

  static void addTo(double[] sum, double[] more, double factor) {
    for (int state = 0; state < sum.length; state++) {
      sum[state] += factor * more[state];
    }
  }

  /** The place of the first of the lowest values. */
  static int lowest(double[] values) {
    int best = 0;
    for (int at = 1; at < values.length; at++) {
      best = values[at] < values[best] ? at : best;
    }
    return best;
  }
}
