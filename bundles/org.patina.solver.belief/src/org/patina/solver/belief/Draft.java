package org.patina.solver.belief;

import java.util.Optional;
import org.patina.engine.component.Component;
import org.patina.engine.policy.Policy;

/**
 * The best rules that were found for one menu and interval.
 *
 * @param rate about their price per time unit
 * @param lowestRate one that no policy of the menu and interval can beat
 * @param shortened whether rules that would save something were left out
 */
record Draft(
    Policy policy,
    double rate,
    double lowestRate,
    boolean shortened,
    Optional<Hindsight> hindsight) {

  static Draft of(Component component, Rounds rounds) {
    Optimum optimum = Optimum.of(rounds);
    double lowest = optimum.rate();
    if (optimum.lattice().isExact()) {
      var rules = new Rulewriter(component, rounds, Lives.of(optimum));
      return new Draft(rules.policy(), lowest, lowest, rules.isShortened(), Optional.empty());
    }
    Plans plans = Plans.fine(rounds);
    var rules = new Rulewriter(component, rounds, Lives.of(plans));
    return new Draft(
        rules.policy(),
        plans.ownRate(),
        lowest,
        rules.isShortened(),
        Hindsight.of(plans, rules::choose));
  }
}
