package org.patina.engine.strategy;

import java.util.List;
import java.util.Map;
import org.patina.engine.policy.Policy;

/**
 * A strategy's answer.
 *
 * @param notes sentences for the user, such as that a bound binds
 * @param attainable false if the policy only stands in for a limit that nobody can carry out, such
 *     as inspecting all the time
 * @param figures that only this strategy has, by their names in JSON
 */
public record Proposal(
    Policy policy, List<String> notes, boolean attainable, Map<String, Double> figures) {
  public Proposal(Policy policy, List<String> notes, boolean attainable) {
    this(policy, notes, attainable, Map.of());
  }
}
