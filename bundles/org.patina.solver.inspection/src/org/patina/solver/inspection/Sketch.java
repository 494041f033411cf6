package org.patina.solver.inspection;

import java.util.List;
import java.util.Optional;
import org.patina.engine.policy.Decision;

/**
 * What is known of the answer before a search begins.
 *
 * @param onGrid whether the conditions are cells that stand in for measured wear
 * @param decisions for each cell, those that a coarser grid led to; none if there was no such grid
 */
record Sketch(boolean onGrid, List<Decision> decisions) {
  static final Sketch NONE = new Sketch(false, List.of());

  /** The interval in a condition, at any count of repairs, or else in the nearest before it. */
  Optional<Double> interval(int condition) {
    for (int at = decisions.isEmpty() ? -1 : condition % decisions.size(); at >= 0; at--) {
      if (decisions.get(at) instanceof Decision.Inspect inspect) {
        return Optional.of(inspect.after());
      }
    }
    return Optional.empty();
  }
}
