package org.patina.solver.belief;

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
  Sample(double[] belief, double[] regrets, double[] border, double closeness) {
    this.belief = belief;
    this.regrets = regrets;
    this.border = border;
    this.closeness = closeness;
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
