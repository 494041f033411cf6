package org.patina.solver.renewal;

import java.util.ArrayList;
import java.util.List;
import org.patina.engine.blueprint.Remedy;
import org.patina.engine.policy.Decision;
import org.patina.engine.policy.Guard;
import org.patina.engine.policy.Policy;

/**
 * What a failure gets: one action, until an age or a count is reached, and then another.
 *
 * @param times how often {@code first} is done in one life; 0 for as often as it may be
 * @param untilAge from which {@code then} takes over; infinite for never
 */
record Response(Remedy first, Remedy then, int times, double untilAge) {
  static Response always(Remedy remedy) {
    return new Response(remedy, remedy, 0, Double.POSITIVE_INFINITY);
  }

  Response until(double age) {
    return new Response(first, then, times, age);
  }

  List<Policy.Rule> rules() {
    List<Policy.Rule> rules = new ArrayList<>();
    var later = new Decision.Act(then);
    if (Double.isFinite(untilAge)) {
      rules.add(new Policy.Rule(untilAge, later));
    }
    if (times > 0) {
      rules.add(new Policy.Rule(0, List.of(new Guard.Repaired(first, times)), later));
    }
    rules.add(new Policy.Rule(0, new Decision.Act(first)));
    if (times == 0 && first.mostTimes().isPresent()) {
      rules.add(new Policy.Rule(0, later));
    }
    return rules;
  }
}
