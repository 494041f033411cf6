package org.patina.lang.validation;

import java.util.ArrayList;
import java.util.List;
import org.patina.engine.Numerals;
import org.patina.engine.law.Law;
import org.patina.lang.scoping.Spans;
import org.patina.lang.value.Mistake;
import org.patina.lang.value.Values;
import org.patina.model.Expression;

/** Checks a lifetime law. */
final class LifetimeCheck {
  private LifetimeCheck() {}

  static Drift run(Expression lifetime, Values values) {
    Law law = values.law(lifetime);
    if ((law instanceof Law.Shifted shifted ? shifted.law() : law) instanceof Law.Poisson) {
      throw Mistake.BAD_LIFETIME.raise(
          Spans.of(lifetime),
          "`poisson` counts events and is no lifetime. For failures at random times, use `exponential(rate)`.");
    }
    if (law.cdf(0) >= Bound.STRAY_SHARE) {
      throw Mistake.BAD_LIFETIME.raise(
          Spans.of(lifetime),
          "This lifetime is 0 or less with a chance of "
              + Numerals.brief(law.cdf(0))
              + ", which must be under 1%. Use a law that stays above 0, such as `weibull` or `lognormal`.");
    }
    List<Double> ages = new ArrayList<>();
    for (double age = 1e-9; age < 1e15 && law.survival(age) > 1e-3; age *= 1.25) {
      ages.add(age);
    }
    return Drift.chain(ages, null);
  }
}
