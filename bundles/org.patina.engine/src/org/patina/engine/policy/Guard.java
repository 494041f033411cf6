package org.patina.engine.policy;

import java.util.List;
import org.patina.engine.blueprint.Remedy;

/** Something that must hold, beside the condition and the age, for a rule to match. */
public sealed interface Guard {
  /** The wear since new is at least {@code from} and below {@code to}; either may be infinite. */
  record WearIn(double from, double to) implements Guard {}

  /** The repair has been done at least so often since the last replacement. */
  record Repaired(Remedy repair, int times) implements Guard {}

  /**
   * The mean of a score, under the belief about the working state, lies to one side of a bound.
   *
   * @param scores for each condition; 0 for the failed ones
   */
  record Expected(List<Double> scores, Comparison comparison, double bound) implements Guard {}

  /** The inspection that has just ended gave one of these signals. */
  record Signalled(List<String> signals) implements Guard {}

  /**
   * The whole steps until the study's horizon, the one that starts now included, are in a range.
   */
  record StepsLeft(int fewest, int most) implements Guard {}

  /** How a figure is compared with a bound. */
  enum Comparison {
    LESS("<"),
    AT_MOST("<="),
    GREATER(">"),
    AT_LEAST(">=");

    private final String sign;

    Comparison(String sign) {
      this.sign = sign;
    }

    public String sign() {
      return sign;
    }

    public boolean holds(double figure, double bound) {
      return switch (this) {
        case LESS -> figure < bound;
        case AT_MOST -> figure <= bound;
        case GREATER -> figure > bound;
        case AT_LEAST -> figure >= bound;
      };
    }
  }
}
