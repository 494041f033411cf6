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

  /** About how many beliefs the rules are fitted to, over all rounds: at first, and at most. */
  private static final int SAMPLES = 40_000;

  private static final int MOST_SAMPLES = 120_000;

  /** Rules that lose more than this share are fitted again. */
  private static final double CLOSE = 3e-5;

  static Draft of(Component component, Rounds rounds) {
    Optimum optimum = Optimum.of(rounds);
    double lowest = optimum.rate();
    if (optimum.lattice().isExact()) {
      var rules = new Rulewriter(component, rounds, Lives.of(optimum));
      return new Draft(rules.policy(), lowest, lowest, rules.isShortened(), Optional.empty());
    }
    Plans plans = Plans.fine(rounds);
    Draft first = fitted(component, plans, lowest, SAMPLES);
    double loss = first.hindsight.map(Hindsight::loss).orElse(0.0);
    return loss > CLOSE * Math.abs(first.rate) && !first.shortened
        ? fitted(component, plans, lowest, MOST_SAMPLES)
        : first;
  }

  private static Draft fitted(Component component, Plans plans, double lowest, int samples) {
    var rules = new Rulewriter(component, plans.rounds(), Lives.of(plans, samples));
    return new Draft(
        rules.policy(),
        plans.ownRate(),
        lowest,
        rules.isShortened(),
        Hindsight.of(plans, rules::choose));
  }
}
