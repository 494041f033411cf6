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

  static double[] times(double[] one, double[] other) {
    double[] products = new double[one.length];
    for (int state = 0; state < one.length; state++) {
      products[state] = one[state] * other[state];
    }
    return products;
  }

  static double[] over(double[] values, double divisor) {
    double[] quotients = new double[values.length];
    for (int state = 0; state < values.length; state++) {
      quotients[state] = values[state] / divisor;
    }
    return quotients;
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
