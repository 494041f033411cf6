package org.patina.engine.deterioration;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;
import org.patina.engine.Refusal;
import org.patina.engine.blueprint.Steps;
import org.patina.engine.chain.Spread;
import org.patina.engine.law.Law;

/** The dynamics of a {@link Lifetime}. */
final class LifetimeDynamics implements Dynamics {
  private static final int MOST_STEPS = 1_000_000;

  private final Lifetime lifetime;
  private final Law law;
  private final Discount discount;
  private final LifeStages stages;
  private final TimeScale timeScale;
  private final Course fromNew;
  private @Nullable Dynamics byHazard;

  LifetimeDynamics(Lifetime lifetime, Discount discount) {
    this.lifetime = lifetime;
    this.discount = discount;
    law = lifetime.law();
    stages = new LifeStages(law);
    timeScale = stages.timeScale();
    fromNew = new Course(0, lifetime.failure());
  }

  @Override
  public Passage run(int condition, double age, double time) {
    return needsHazard(condition, age)
        ? byHazard().run(condition, age, time)
        : heeded(age).passage(time);
  }

  @Override
  public Passage runUnheeded(int condition, double age, double time) {
    if (lifetime.failedCostAges()
        || (condition == Lifetime.WORKING && needsHazard(condition, age))) {
      return byHazard().runUnheeded(condition, age, time);
    }
    return condition == Lifetime.FAILED
        ? History.failedFor(time, lifetime, discount)
        : new Course(age, lifetime.failure().unheeded()).passage(time);
  }

  @Override
  public Passage runToFailure(int condition, double age) {
    if (needsHazard(condition, age)) {
      return byHazard().runToFailure(condition, age);
    }
    Steps steps = lifetime.steps();
    double left = stages.end() - age;
    // Twice, so that rounding cannot leave the end just out of reach.
    double time = steps.exist() ? steps.floor(left) + 2 * steps.length() : 2 * left;
    return heeded(age).history(time).toTheEnd(lifetime, discount);
  }

  @Override
  public Passage runToChange(int condition) {
    throw new Refusal(
        "A lifetime has no condition between new and failed for a sensor to see."
            + " Write `wait` in place of `monitor`.");
  }

  @Override
  public Passage runToChange(int condition, double age, double time) {
    return runToChange(condition);
  }

  @Override
  public List<Fate> fates() {
    return History.fates(lifetime, discount);
  }

  @Override
  public TimeScale timeScale() {
    return timeScale;
  }

  /** The law's survival serves a new component best, and its hazard one that is older. */
  private boolean needsHazard(int condition, double age) {
    if (!lifetime.steps().failedFromStart()) {
      return age > 0 || condition == Lifetime.FAILED || lifetime.failedCostAges();
    }
    if (lifetime.failedCostAges() || age >= stages.end()) {
      throw new Refusal(
          "With `counted from step start`, Patina cannot follow a lifetime whose cost while failed depends on `age`,"
              + " or that is repaired beyond the end of its law. Remove that line.");
    }
    return false;
  }

  private Dynamics byHazard() {
    if (byHazard == null) {
      byHazard = lifetime.asGraph(timeScale).dynamics(discount);
    }
    return byHazard;
  }

  private Course heeded(double age) {
    return age == 0 ? fromNew : new Course(age, lifetime.failure());
  }

  /** The histories of a component that is known to work at one age. */
  private final class Course {
    private final double startAge;
    private final double startSurvival;
    private final Condition.Failed failure;
    private final boolean stepwise;
    private final DoubleUnaryOperator aliveAt = this::aliveAt;
    private final TreeMap<Double, History> milestones = new TreeMap<>(Map.of(0.0, History.START));

    /** Times mostly come in rising order, and a short stretch takes few points to integrate. */
    private History latest = History.START;

    Course(double startAge, Condition.Failed failure) {
      this.startAge = startAge;
      this.failure = failure;
      startSurvival = law.survival(startAge);
      stepwise =
          lifetime.steps().failedFromStart()
              || (failure.noticed() < 1 && failure.noticedLater() > 0);
    }

    Passage passage(double time) {
      return history(time)
          .passage(Spread.of(Lifetime.WORKING, survival(time)), Lifetime.FAILED, discount);
    }

    History history(double time) {
      History past = Objects.requireNonNull(milestones.floorEntry(time)).getValue();
      if (stepwise) {
        return stepTo(past, time);
      }
      for (double cut = nextCut(past.time()); cut < time; cut = nextCut(cut)) {
        past = advance(past, cut, 0, false);
        milestones.put(cut, past);
      }
      boolean nearer = past.time() < latest.time() && latest.time() <= time;
      latest = advance(nearer ? latest : past, time, 0, false);
      return latest;
    }

    private History stepTo(History from, double time) {
      Steps steps = lifetime.steps();
      if (steps.whole(time) > MOST_STEPS) {
        throw new Refusal("A life of over a million steps is too long. Use a longer `step`.");
      }
      History past = from;
      for (double step = steps.whole(from.time()) + 1; step <= steps.whole(time); step++) {
        past =
            advance(past, step * steps.length(), failure.noticedLater(), steps.failedFromStart());
        if (step % 16 == 0) {
          milestones.put(past.time(), past);
        }
      }
      return steps.fit(time) ? past : advance(past, time, 0, steps.failedFromStart());
    }

    private History advance(History past, double to, double showsLater, boolean failedFromStart) {
      double from = past.time();
      double span = discount.at(from) * discount.over(to - from);
      double alive = integrate(aliveAt, from, to);
      double before = survival(from);
      double after = survival(to);
      double newlyFailedTime = Math.max(0, before * span - alive);
      // The smaller tail keeps the digits of a rare failure.
      double failing =
          after * startSurvival > 0.5
              ? (law.cdf(startAge + to) - law.cdf(startAge + from)) / startSurvival
              : before - after;
      double uptime = failedFromStart ? after * span : alive;
      double runningCost =
          lifetime.runningCostAges()
              ? runningCost(failedFromStart ? time -> after * discount.at(time) : aliveAt, from, to)
              : uptime * lifetime.runningCostAt(0);
      double failedTime =
          past.hidden() * span
              + (1 - failure.noticed()) * newlyFailedTime
              + Math.max(0, alive - uptime);
      // The discounted chance of failing, integrated by parts so that no density is needed.
      double failingWeight = failing * discount.at(to) + discount.force() * newlyFailedTime;
      return new History(
          to,
          past.hidden() * (1 - showsLater) + (1 - failure.noticed()) * failing,
          past.shown()
              + failure.noticed() * failingWeight
              + showsLater * past.hidden() * discount.at(to),
          past.exposure()
              .plus(
                  new Exposure(uptime, runningCost, failedTime, failedTime * failure.runningCost()),
                  1));
    }

    private double runningCost(DoubleUnaryOperator working, double from, double to) {
      return integrate(
          time -> working.applyAsDouble(time) * lifetime.runningCostAt(startAge + time), from, to);
    }

    private double integrate(DoubleUnaryOperator function, double from, double to) {
      double sum = 0;
      double end = Math.min(to, stages.end() - startAge);
      double time = from;
      while (time < end) {
        double cut = Math.min(end, nextCut(time));
        sum += Quadrature.integrate(function, time, cut);
        time = cut;
      }
      return sum;
    }

    private double nextCut(double time) {
      double cut = stages.after(startAge + time);
      while (cut - startAge <= time) {
        cut = stages.after(cut);
      }
      return cut - startAge;
    }

    private double aliveAt(double time) {
      return law.survival(startAge + time) / startSurvival * discount.at(time);
    }

    private double survival(double time) {
      return startAge + time >= stages.end() ? 0 : law.survival(startAge + time) / startSurvival;
    }
  }
}
