package org.patina.engine.constraint;

import org.patina.engine.evaluation.Indicator;
import org.patina.engine.policy.Guard;

/** A bound on an indicator. */
public record Requirement(Indicator indicator, Guard.Comparison comparison, double bound) {
  /** 1 if the indicator must stay below the bound, and -1 if above. */
  public int sign() {
    return comparison == Guard.Comparison.AT_MOST || comparison == Guard.Comparison.LESS ? 1 : -1;
  }
}
