package org.patina.engine.constraint;

import org.patina.engine.evaluation.Indicator;
import org.patina.engine.policy.Policy;
import org.patina.engine.solving.Solution;
import org.patina.engine.solving.Solver;

/** A policy of the family that has been priced, and how far it is from meeting the bounds. */
record Trial(Solution solution, Multipliers.Point point, double shortfall) {
  Policy policy() {
    return solution.policy();
  }

  double rate() {
    return point.value();
  }

  boolean isMet() {
    return shortfall == 0;
  }

  /** Whether it is closer to the bounds, or as close and better. */
  boolean beats(Trial other) {
    boolean asClose =
        isMet() == other.isMet()
            && (shortfall == other.shortfall
                || Math.abs(shortfall - other.shortfall)
                    <= 1e-12 + Solver.TIE * Math.min(shortfall, other.shortfall));
    if (!asClose) {
      return shortfall < other.shortfall;
    }
    return Math.abs(rate() - other.rate()) > 1e-12 * Math.abs(other.rate())
        ? rate() < other.rate()
        : cost() < other.cost() - Solver.TIE * Math.abs(other.cost());
  }

  private double cost() {
    return solution.evaluation().indicators().getOrDefault(Indicator.AVERAGE_COST, 0.0);
  }
}
