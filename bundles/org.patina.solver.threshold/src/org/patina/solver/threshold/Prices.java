package org.patina.solver.threshold;

import java.util.HashMap;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.patina.engine.deterioration.Discount;
import org.patina.engine.evaluation.StageChain;
import org.patina.engine.evaluation.Unfolded;
import org.patina.engine.evaluation.Unfolders;
import org.patina.engine.policy.Policy;
import org.patina.engine.search.Enquiry;

/** The price per time unit of any zones, each worked out once. */
final class Prices {
  private final Family family;
  private final ToDoubleFunction<Policy> rate;
  private final Map<Policy, Double> known = new HashMap<>();

  private Prices(Family family, ToDoubleFunction<Policy> rate) {
    this.family = family;
    this.rate = rate;
  }

  static Prices fine(Enquiry question, Family family) {
    return new Prices(family, question::rate);
  }

  /** On the coarsest grid alone: good enough to tell the valleys apart. */
  static Prices rough(Enquiry question, Family family) {
    Discount discount = question.objective().discount();
    var unfolders = new Unfolders(question.component(), discount);
    return new Prices(
        family,
        policy -> {
          Unfolded coarse = unfolders.unfold(policy, 0, false);
          return new StageChain(coarse.stages(), coarse.links(), discount)
              .gains(question::price)[0];
        });
  }

  double of(Zones zones) {
    return known.computeIfAbsent(family.policy(zones), rate::applyAsDouble);
  }
}
