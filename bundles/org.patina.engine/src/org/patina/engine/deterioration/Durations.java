package org.patina.engine.deterioration;

import org.patina.engine.law.Law;

/** Random durations. What a law has below 0 counts as 0. */
public final class Durations {
  private Durations() {}

  /** The expected weight of the stretch from 0 to a random time; undiscounted, its mean. */
  public static double weight(Law law, Discount discount) {
    double force = discount.force();
    if (law instanceof Law.Exponential exponential) {
      return 1 / (exponential.rate() + force);
    }
    if (law instanceof Law.Gamma gamma) {
      return force == 0
          ? gamma.shape() * gamma.scale()
          : -Math.expm1(-gamma.shape() * Math.log1p(force * gamma.scale())) / force;
    }
    if (law instanceof Law.Poisson poisson) {
      return force == 0 ? poisson.mean() : -Math.expm1(poisson.mean() * Math.expm1(-force)) / force;
    }
    if (law instanceof Law.Shifted shifted
        && shifted.offset() >= 0
        && shifted.law().cdf(-Double.MIN_NORMAL) == 0) {
      return discount.over(shifted.offset())
          + discount.at(shifted.offset()) * weight(shifted.law(), discount);
    }
    if (law instanceof Law.Uniform uniform && uniform.low() >= 0) {
      double width = uniform.high() - uniform.low();
      return discount.over(uniform.low())
          + discount.at(uniform.low()) * width * fading(force * width);
    }
    return law.survival(0) == 0 ? 0 : integrate(law, discount);
  }

  /** The integral of (1 - u) exp(-decay u) from 0 to 1; by its series, where it would cancel. */
  private static double fading(double decay) {
    return decay < 1e-3
        ? 0.5 - decay / 6 * (1 - decay / 4 * (1 - decay / 5))
        : (1 + Math.expm1(-decay) / decay) / decay;
  }

  private static double integrate(Law law, Discount discount) {
    LifeStages stages = new LifeStages(law);
    double sum = 0;
    for (double time = 0; time < stages.end(); time = stages.after(time)) {
      sum +=
          Quadrature.integrate(it -> law.survival(it) * discount.at(it), time, stages.after(time));
    }
    return sum;
  }
}
