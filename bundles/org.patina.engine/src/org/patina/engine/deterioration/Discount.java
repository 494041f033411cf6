package org.patina.engine.deterioration;

import org.patina.engine.blueprint.Steps;

/**
 * How later costs lose weight.
 *
 * @param force a cost at time t weighs {@code exp(-force * t)}
 */
public record Discount(double force) {
  public static final Discount NONE = new Discount(0);

  public boolean applies() {
    return force > 0;
  }

  /** The weight of a moment. */
  public double at(double time) {
    return force == 0 ? 1 : Math.exp(-force * time);
  }

  /** The weight of the whole stretch from 0 to {@code time}. */
  public double over(double time) {
    return force == 0 ? time : -Math.expm1(-force * time) / force;
  }

  /** The same, where each step is paid for at its start. */
  double prepaid(double time, Steps steps) {
    double whole = steps.floor(time);
    return over(whole) / over(steps.length()) * steps.length() + at(whole) * steps.rest(time);
  }
}
