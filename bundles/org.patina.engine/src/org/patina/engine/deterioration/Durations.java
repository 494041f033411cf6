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
    if (law instanceof Law.Uniform uniform && uniform.low() >= 0 && force == 0) {
      return (uniform.low() + uniform.high()) / 2;
    }
    return law.survival(0) == 0 ? 0 : integrate(law, discount);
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
