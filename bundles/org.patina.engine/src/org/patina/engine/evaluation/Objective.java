package org.patina.engine.evaluation;

import org.patina.engine.blueprint.Figure;
import org.patina.engine.deterioration.Discount;

/** What makes one policy better than another. */
public sealed interface Objective {
  default Discount discount() {
    return Discount.NONE;
  }

  /** Orders values from best to worst. */
  default double badness(double value) {
    return value;
  }

  /** The long-run cost per time unit, stops included. */
  record AverageCost() implements Objective {}

  /** The expected present value of all costs, from new. */
  record DiscountedCost(Discount discount) implements Objective {}

  /**
   * The expected cost from new until a horizon. Decisions fall at steps 0 to {@code steps - 1}, and
   * nothing but the end cost is paid at or after the horizon.
   *
   * @param discount {@link Discount#NONE} without interest
   * @param endCost of the condition at the horizon
   */
  record TotalCost(int steps, Discount discount, Figure endCost) implements Objective {}

  /** The long-run share of time working. */
  record Availability() implements Objective {
    @Override
    public double badness(double value) {
      return 1 - value;
    }
  }
}
