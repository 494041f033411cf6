package org.patina.solver.belief;

import java.util.List;

/**
 * A rule for a planner: take a decision if the mean score is at least a bound.
 *
 * @param scores by working state; none if the rule always matches
 */
record Line(List<Double> scores, double bound, int decision) {
  static Line always(int decision) {
    return new Line(List.of(), 0, decision);
  }

  boolean isSure() {
    return scores.isEmpty();
  }

  boolean matches(double[] belief) {
    return mean(scores, belief) >= bound;
  }

  static double mean(List<Double> scores, double[] belief) {
    double sum = 0;
    for (int state = 0; state < scores.size(); state++) {
      sum += scores.get(state) * belief[state];
    }
    return sum;
  }

  /** The decision of the first line that matches; the last must be sure. */
  static int decide(List<Line> lines, double[] belief) {
    int at = 0;
    while (!lines.get(at).matches(belief)) {
      at++;
    }
    return lines.get(at).decision;
  }

  /** What following the lines loses at these beliefs. */
  static double regret(List<Line> lines, List<Sample> samples) {
    double sum = 0;
    for (Sample sample : samples) {
      sum += sample.regret(decide(lines, sample.belief()));
    }
    return sum;
  }
}
