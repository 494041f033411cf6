package org.patina.solver.renewal;

import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.function.DoubleUnaryOperator;
import org.patina.engine.Numerals;
import org.patina.engine.Refusal;

/**
 * How far a search for a time has to look. Cheap repairs can put the best time many lives away.
 *
 * @param cutShort why it could not look further, though the cost was still falling
 */
record Horizon(double time, Optional<Refusal> cutShort) {
  private static final int MOST_STRETCHES = 12;
  private static final double STRETCH = 1.5;

  /**
   * Looks beyond {@code first} for as long as the rate falls.
   *
   * @param step of which every time must be a multiple, or 0
   * @param promising whether, at some time, a falling rate is worth following
   */
  static Horizon whileFalling(
      DoubleUnaryOperator rate, double first, double step, BiPredicate<Double, Double> promising) {
    DoubleUnaryOperator onSteps = time -> step > 0 ? step * Math.ceil(time / step) : time;
    double time = onSteps.applyAsDouble(first / STRETCH);
    double before = rate.applyAsDouble(time);
    for (int stretch = 0; stretch < MOST_STRETCHES; stretch++) {
      double later = onSteps.applyAsDouble(time * STRETCH);
      double now;
      try {
        now = rate.applyAsDouble(later);
      } catch (Refusal tooFar) {
        return new Horizon(time, Optional.of(tooFar));
      }
      time = later;
      if (now >= before - Candidate.WORTHWHILE * Math.abs(before) || !promising.test(time, now)) {
        return new Horizon(time, Optional.empty());
      }
      before = now;
    }
    String reason =
        "The cost is still falling at "
            + Numerals.brief(time)
            + ", hundreds of mean lives away, so there is no best time to replace.";
    return new Horizon(time, Optional.of(new Refusal(reason)));
  }
}
