package org.patina.solver.belief;

import java.util.Arrays;
import java.util.function.IntFunction;

/** A belief that the best policy meets, and what each decision would lose there. */
final class Sample {
  private final double[] belief;
  private final double[] regrets;
  private final double[] border;
  private final double closeness;

  /**
   * Describes the belief.
   *
   * @param regrets the loss per life from each decision, at all the beliefs that this stands for
   * @param border scores whose mean tells the best decision from the second best
   * @param closeness how much it says about where that border lies
   */
  private Sample(double[] belief, double[] regrets, double[] border, double closeness) {
    this.belief = belief;
    this.regrets = regrets;
    this.border = border;
    this.closeness = closeness;
  }

  /** Takes each decision's value at the belief, and a way to get it from each true state. */
  static Sample of(double[] belief, double weight, double[] values, IntFunction<double[]> slope) {
    int best = Vectors.lowest(values);
    double[] regrets = new double[values.length];
    Arrays.setAll(regrets, decision -> weight * (values[decision] - values[best]));
    double[] others = values.clone();
    others[best] = Double.POSITIVE_INFINITY;
    int second = Vectors.lowest(others);
    double[] border = slope.apply(second).clone();
    Vectors.addTo(border, slope.apply(best), -1);
    double margin = (others[second] - values[best]) / Math.sqrt(Vectors.dot(border, border));
    double closeness = Double.isFinite(margin) ? weight / Math.pow(margin + 1e-3, 2) : 0;
    return new Sample(belief, regrets, border, closeness);
  }

  double[] belief() {
    return belief;
  }

  double regret(int decision) {
    return regrets[decision];
  }

  int best() {
    return Vectors.lowest(regrets);
  }

  double[] border() {
    return border;
  }

  double closeness() {
    return closeness;
  }
}
