package org.patina.engine.propagation;

import org.jspecify.annotations.Nullable;
import org.patina.engine.blueprint.Blueprint;
import org.patina.engine.blueprint.Figure;
import org.patina.engine.evaluation.Objective;

/**
 * The moment after which nothing counts but the cost of the condition then.
 *
 * @param steps from now
 */
record Horizon(int steps, double step, Figure endCost) {
  /** Absent unless the objective is a total cost. */
  static @Nullable Horizon of(Blueprint blueprint, Objective objective) {
    return objective instanceof Objective.TotalCost total
        ? new Horizon(total.steps(), blueprint.steps().length(), total.endCost())
        : null;
  }

  /** What a step comes to with some time left. */
  Step resolved(Step planned, double left, Planner planner) {
    Step.Standing at = planned.at();
    int count = stepsIn(left);
    if (at != null && count == 0) {
      return new Step.Over(at);
    }
    return planned instanceof Step.Choice choice
        ? planner.withStepsLeft(count, () -> planner.decide(choice.at(), null))
        : planned;
  }

  double time() {
    return steps * step;
  }

  /**
   * The steps in the time that is left. The one that starts now counts, even if it is cut short.
   */
  int stepsIn(double left) {
    return (int) Math.max(0, Math.min(steps, Math.ceil(left / step - 1e-9)));
  }
}
