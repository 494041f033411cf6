package org.patina.simulation;

import org.apache.commons.math3.special.Erf;
import org.apache.commons.math3.special.Gamma;
import org.patina.engine.Numerals;
import org.patina.engine.Refusal;
import org.patina.engine.law.Law;

/** A component that works until a random age. */
final class LifeSpecimen implements Specimen {
  private static final int TRIES = 20;

  private final Law law;
  private final Dice dice;
  private double failsAt;
  private boolean failed;
  private boolean failing;

  LifeSpecimen(Law law, Dice dice) {
    this.law = law;
    this.dice = dice;
  }

  @Override
  public int condition() {
    return failed ? 1 : 0;
  }

  @Override
  public boolean failed() {
    return failed;
  }

  @Override
  public void begin(int condition, double wear, double age) {
    repair(0, condition == 0 ? age : 0);
    failed = condition == 1;
  }

  @Override
  public void renew() {
    repair(0, 0);
  }

  @Override
  public void repair(double outcome, double age) {
    failed = false;
    failsAt = beyond(law, age);
  }

  @Override
  public double plan(double startAge, double from, double until) {
    failing = !failed && failsAt - startAge <= until;
    return failing ? Math.max(from, failsAt - startAge) : until;
  }

  @Override
  public boolean aboutToFail() {
    return failing;
  }

  @Override
  public boolean commit() {
    failed |= failing;
    return failing;
  }

  /** A draw from a law, given that it is at least {@code age}. */
  private double beyond(Law life, double age) {
    double past = Math.max(0, age);
    if (life instanceof Law.Shifted it) {
      return it.offset() + beyond(it.law(), age - it.offset());
    } else if (life instanceof Law.Weibull it) {
      double spent = Math.pow(past / it.scale(), it.shape());
      return it.scale() * Math.pow(spent + dice.exponential(), 1 / it.shape());
    } else if (life instanceof Law.Exponential it) {
      return past + dice.exponential() / it.rate();
    } else if (life instanceof Law.Gompertz it) {
      double shape = it.shape() * Math.exp(it.rate() * past);
      return past + Math.log1p(dice.exponential() / shape) / it.rate();
    } else if (life instanceof Law.Uniform it) {
      double low = Math.max(age, it.low());
      return low + Math.max(0, it.high() - low) * dice.uniform();
    }
    for (int tried = 0; tried < TRIES; tried++) {
      double drawn = dice.draw(life);
      if (drawn >= age) {
        return drawn;
      }
    }
    double left = survival(life, age) * (1 - dice.uniform());
    if (!(left > 0)) {
      throw new Refusal(
          "Repairs carry the component to age "
              + Numerals.brief(age)
              + ", which its lifetime all but rules out. Replace it at some age.");
    }
    return age + Roots.first(more -> survival(life, age + more) <= left, Math.abs(age));
  }

  private static double survival(Law life, double age) {
    if (life instanceof Law.Gamma it) {
      return age <= 0 ? 1 : Gamma.regularizedGammaQ(it.shape(), age / it.scale());
    } else if (life instanceof Law.LogNormal it) {
      return age <= 0 ? 1 : survival(new Law.Normal(it.mu(), it.sigma()), Math.log(age));
    } else if (life instanceof Law.Normal it) {
      return Erf.erfc((age - it.mean()) / it.sd() / Math.sqrt(2)) / 2;
    }
    double mean = ((Law.Poisson) life).mean();
    return age <= 0 ? 1 : Gamma.regularizedGammaP(Math.ceil(age), mean);
  }
}
