package org.patina.engine.horizon;

import org.patina.engine.evaluation.Objective;

/**
 * Where a component stands when its condition has just been found. No repair has been counted yet.
 *
 * @param condition as a policy numbers them
 * @param wear since new; ignored unless the wear is measured and not graded
 * @param age in steps
 */
public record Position(int condition, double wear, int age, int stepsLeft) {
  /** New, with the whole horizon ahead. */
  static Position atStart(Objective.TotalCost objective) {
    return new Position(0, 0, 0, objective.steps());
  }
}
