package org.patina.engine.evaluation;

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

  /** The long-run share of time working. */
  record Availability() implements Objective {
    @Override
    public double badness(double value) {
      return 1 - value;
    }
  }
}
