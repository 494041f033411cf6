package org.patina.solver.belief;

/** The price and the time of a decision from each working state, failures put right included. */
final class Prospect {
  private final double[] prices;
  private final double[] times;

  /** The weight of each working state at the end, from each at the start; none after a renewal. */
  private final double[][] moves;

  Prospect(double[] prices, double[] times, double[][] moves) {
    this.prices = prices;
    this.times = times;
    this.moves = moves;
  }

  double[] times() {
    return times;
  }

  /** The price beyond {@code rate} for each time unit. */
  double[] excess(double rate) {
    double[] excess = prices.clone();
    Vectors.addTo(excess, times, -rate);
    return excess;
  }

  /** The weights of the survivors. */
  double[] forward(double[] weights) {
    double[] moved = new double[weights.length];
    for (int from = 0; from < moves.length; from++) {
      Vectors.addTo(moved, moves[from], weights[from]);
    }
    return moved;
  }

  /** For each state at the start, what values at the end are worth. */
  double[] backward(double[] values) {
    double[] worth = new double[values.length];
    for (int from = 0; from < moves.length; from++) {
      worth[from] = Vectors.dot(moves[from], values);
    }
    return worth;
  }
}
