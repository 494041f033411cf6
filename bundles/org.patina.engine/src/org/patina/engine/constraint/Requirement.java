package org.patina.engine.constraint;

import org.patina.engine.evaluation.Indicator;
import org.patina.engine.policy.Guard;

/** A bound on an indicator. */
public record Requirement(Indicator indicator, Guard.Comparison comparison, double bound) {
  /** What a miss is measured against: the bound or, for availability, the downtime it allows. */
  double size() {
    double size = Math.abs(indicator == Indicator.AVAILABILITY ? 1 - bound : bound);
    return size == 0 ? 1 : size;
  }

  /** 1 if the indicator must stay below the bound, and -1 if above. */
  public int sign() {
    return comparison == Guard.Comparison.AT_MOST || comparison == Guard.Comparison.LESS ? 1 : -1;
  }
}
