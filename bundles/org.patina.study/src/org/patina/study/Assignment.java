package org.patina.study;

import java.util.Map;
import org.patina.engine.evaluation.Objective;

/**
 * One search, or the pricing of one policy, as far as it bears on the work.
 *
 * @param strategy empty for a policy of the user's
 * @param required whether there are requirements to meet
 */
record Assignment(
    Objective objective, String strategy, Map<String, Double> options, boolean required) {
  boolean searches() {
    return !strategy.isEmpty();
  }
}
