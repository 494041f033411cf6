package org.patina.engine.solving;

import java.util.OptionalDouble;
import java.util.function.Function;
import org.patina.engine.component.Component;
import org.patina.engine.evaluation.Evaluation;
import org.patina.engine.evaluation.Objective;
import org.patina.engine.search.Enquiry;

/** The most that sensors may cost before monitoring stops paying. */
public final class BreakEven {
  private static final int MOST_ROUNDS = 50;

  private BreakEven() {}

  /**
   * The price per time unit at which a policy on free sensors is only as good as {@code rival}.
   *
   * <p>The best policy may change with the price, so the cost is concave in it, and Newton's method
   * climbs to the answer from below.
   *
   * @param solve finds or prices the policy again, for a component whose sensors have a price
   * @return empty if it is no better even for free, or if the objective ignores prices
   */
  public static OptionalDouble price(
      Enquiry question, Solution free, double rival, Function<Enquiry, Solution> solve) {
    if (question.objective() instanceof Objective.Availability) {
      return OptionalDouble.empty();
    }
    double price = 0;
    Evaluation now = free.evaluation();
    for (int round = 0; round < MOST_ROUNDS && now.monitoredTime() > 0; round++) {
      double gap = rival - now.value();
      if (gap <= Solver.TIE * Math.abs(rival)) {
        return round == 0 ? OptionalDouble.empty() : OptionalDouble.of(price);
      }
      price += gap / now.monitoredTime();
      Component priced = question.component().withMonitoringCost(price);
      now = solve.apply(new Enquiry(priced, question.objective())).evaluation();
    }
    return OptionalDouble.empty();
  }
}
