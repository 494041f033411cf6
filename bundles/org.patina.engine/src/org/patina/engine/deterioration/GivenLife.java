package org.patina.engine.deterioration;

import java.util.OptionalDouble;
import org.patina.engine.chain.Spread;
import org.patina.engine.law.Law;

/** A life whose law the model states. As in a {@link Lifetime}, it is cut off at 0. */
final class GivenLife extends LifeLaw {
  private final Law law;
  private final double alive;
  private final LifeStages stages;
  private final TimeScale scale;

  GivenLife(Law law) {
    this.law = law;
    alive = law.survival(0);
    stages = new LifeStages(law);
    scale = stages.timeScale();
  }

  @Override
  public OptionalDouble mean() {
    return OptionalDouble.of(scale.life());
  }

  @Override
  public double reach() {
    return scale.longest();
  }

  @Override
  public Timing timing() {
    return Timing.ANY_TIME;
  }

  @Override
  public double step() {
    return 0;
  }

  @Override
  Moment workOut(double age) {
    double working = law.survival(age) / alive;
    return new Moment(working, alive == 1 ? law.cdf(age) : 1 - working, Spread.EMPTY);
  }

  @Override
  double uptime(double from, double to) {
    double sum = 0;
    for (double age = from; age < Math.min(to, stages.end()); age = stages.after(age)) {
      sum += Quadrature.integrate(law::survival, age, Math.min(to, stages.after(age)));
    }
    return sum / alive;
  }
}
