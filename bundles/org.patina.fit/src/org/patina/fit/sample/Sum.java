package org.patina.fit.sample;

/** Kahan's sum. The search takes differences of sums of a million terms. */
final class Sum {
  private double total;
  private double lost;

  void add(double term) {
    double corrected = term - lost;
    double next = total + corrected;
    lost = (next - total) - corrected;
    total = next;
  }

  /** Minus infinity if any term was not finite. */
  double logLikelihood() {
    return Double.isFinite(total) ? total : Double.NEGATIVE_INFINITY;
  }
}
