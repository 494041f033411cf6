package org.patina.engine.component;

import java.util.Optional;
import org.patina.engine.Numerals;
import org.patina.engine.blueprint.Circumstances;
import org.patina.engine.blueprint.Factor;
import org.patina.engine.blueprint.Figure;
import org.patina.engine.deterioration.Discount;
import org.patina.engine.deterioration.Durations;
import org.patina.engine.law.Law;

/**
 * What an action costs and how long it takes.
 *
 * @param duration the mean
 * @param law of the duration, if that is random
 */
public record Work(double cost, double duration, Optional<Law> law) {
  static Work of(Figure cost, Figure duration, Circumstances at) {
    if (!duration.isRandom()) {
      return new Work(cost.at(at), time(duration, at), Optional.empty());
    }
    Law law = duration.law(at);
    return new Work(cost.at(at), Durations.weight(law, Discount.NONE), Optional.of(law));
  }

  /** A duration or a delay, which a formula may have turned negative. */
  static double time(Figure figure, Circumstances at) {
    double time = figure.at(at);
    if (time < 0) {
      throw figure.fault(
          "This time turns negative"
              + (figure.dependsOn(Factor.AGE) ? " at age " + Numerals.brief(at.age()) : "")
              + ". Bound it with `max(0, ...)`.");
    }
    return time;
  }

  /** The expected weight of the whole stop. */
  public double span(Discount discount) {
    return law.isPresent() && discount.applies()
        ? Durations.weight(law.get(), discount)
        : discount.over(duration);
  }

  /** The expected weight of the moment at which the stop ends. */
  public double weightAtEnd(Discount discount) {
    return law.isPresent()
        ? Math.max(0, 1 - discount.force() * span(discount))
        : discount.at(duration);
  }
}
