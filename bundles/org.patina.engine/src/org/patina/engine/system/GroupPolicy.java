package org.patina.engine.system;

import java.util.List;
import java.util.Optional;
import org.patina.engine.blueprint.Remedy;

/**
 * What to do with each unit of a system, given the states found at a step.
 *
 * <p>Each unit takes the first rule that matches it among those without {@code whenStopped}, and
 * waits if there is none. If that has some unit acted on, the system stops, and each unit that was
 * to wait takes the first matching rule with {@code whenStopped}. All tests see the states as
 * found, and no unit is acted on twice in a step.
 */
public record GroupPolicy(List<Rule> rules) {
  public GroupPolicy {
    rules = List.copyOf(rules);
  }

  /**
   * A decision for the units of one part.
   *
   * @param part its place in the {@link Assembly}
   * @param states places among its component's states
   * @param tests all of which must hold
   * @param remedy empty for waiting
   */
  public record Rule(
      int part,
      List<Integer> states,
      boolean whenStopped,
      List<Census> tests,
      Optional<Remedy> remedy) {}

  /**
   * Holds if the number of units of some parts that are in some states lies in a range. The unit
   * that the rule is about counts too.
   *
   * @param parts all of one component
   * @param most {@link Integer#MAX_VALUE} for no upper end
   */
  public record Census(List<Integer> parts, List<Integer> states, int fewest, int most) {}
}
