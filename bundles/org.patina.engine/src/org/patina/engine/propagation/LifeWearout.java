package org.patina.engine.propagation;

import org.patina.engine.Numerals;
import org.patina.engine.Refusal;
import org.patina.engine.blueprint.Blueprint;
import org.patina.engine.blueprint.Circumstances;
import org.patina.engine.blueprint.Remedy;
import org.patina.engine.chain.Spread;
import org.patina.engine.law.Law;
import org.patina.engine.policy.Policy;

/** A lifetime. Its sites are working and failed. */
final class LifeWearout extends Wearout {
  private final Law law;

  LifeWearout(Blueprint blueprint, Law law, Policy policy, Budget budget) {
    super(blueprint, policy, budget);
    this.law = law;
    add(0, Double.NaN, 0);
    add(1, Double.NaN, 0);
  }

  @Override
  Course course(int site, double age, boolean watched) {
    return new Moment(site == 0 ? 1 : 0, 0);
  }

  @Override
  Spread landing(Remedy repair, Circumstances at) {
    return Spread.of(0, 1);
  }

  @Override
  boolean ages() {
    return !(law instanceof Law.Exponential);
  }

  @Override
  boolean flows() {
    return true;
  }

  /** The chance of failing within a stretch, for one that works at its start. */
  private double failing(double age, double length) {
    double before = law.survival(age);
    if (before > 0.5) {
      return (law.cdf(age + length) - law.cdf(age)) / before;
    }
    if (before > 1e-250) {
      return 1 - law.survival(age + length) / before;
    }
    // Repairs can carry it to ages at which survival underflows.
    double hazard =
        (law.hazard(age) + 4 * law.hazard(age + length / 2) + law.hazard(age + length)) / 6;
    if (!Double.isFinite(hazard)) {
      throw new Refusal(
          "The lifetime rules out a working component of age "
              + Numerals.brief(age)
              + ". Start from a lower age, or replace it sooner.");
    }
    return -Math.expm1(-hazard * length);
  }

  private final class Moment implements Course {
    private final double staying;
    private final double failed;

    Moment(double staying, double failed) {
      this.staying = staying;
      this.failed = failed;
    }

    @Override
    public double staying() {
      return staying;
    }

    @Override
    public Spread sites() {
      return Spread.of(0, staying);
    }

    @Override
    public Spread left() {
      return Spread.of(1, failed);
    }

    @Override
    public Course flow(double age, double length) {
      double chance = staying > 0 ? Math.max(0, Math.min(1, failing(age, length))) : 0;
      return new Moment(staying * (1 - chance), staying * chance);
    }

    @Override
    public Course move(double age) {
      return new Moment(staying, 0);
    }
  }
}
