package org.patina.engine.evaluation;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;
import java.util.stream.Stream;
import org.patina.engine.blueprint.Costs;
import org.patina.engine.blueprint.Factor;
import org.patina.engine.blueprint.Remedy;
import org.patina.engine.component.Component;
import org.patina.engine.deterioration.Dynamics;
import org.patina.engine.deterioration.Exposure;
import org.patina.engine.deterioration.Lifetime;
import org.patina.engine.deterioration.Passage;
import org.patina.engine.policy.Decision;

/**
 * A lifetime that gets a minimal repair at every failure. Failures then form a Poisson process
 * whose intensity is the hazard (Barlow and Hunter, 1960), so a whole stretch of ages is one stage
 * and needs no grid.
 */
final class MinimalRepairs {
  private static final List<Tally> PER_FAILURE =
      List.of(Tally.FAILURES, Tally.REPAIR_COST, Tally.FAILURE_COST, Tally.STOPPED_TIME);

  private record Sum(Decision.Act repair, Tally tally) {}

  private final Stages stages;
  private final Map<Sum, Dynamics> sums = new HashMap<>();

  MinimalRepairs(Stages stages) {
    this.stages = stages;
  }

  /** Whether every failure shows and is repaired at the age at which it happens. */
  boolean covers(Decision onFailure) {
    Component component = stages.component();
    return component.deterioration() instanceof Lifetime lifetime
        && component.blueprint().noticed() == 1
        && !lifetime.steps().failedFromStart()
        && onFailure instanceof Decision.Act act
        && act.remedy().effect() instanceof Remedy.Minimal
        && (act.remedy().idlesDuringDelay()
            || (!act.remedy().terms().delay().dependsOn(Factor.AGE)
                && act.remedy()
                        .terms()
                        .delay()
                        .at(
                            component
                                .circumstances(Lifetime.FAILED, 0)
                                .withSettings(act.settings()))
                    == 0));
  }

  /** From one age to another, which may be infinite. */
  Stage between(Decision.Act repair, double from, double to) {
    if (Double.isInfinite(to) && !stages.discount().applies()) {
      return forEver(repair, from);
    }
    var stage = new Stage.Builder();
    Passage running = passage(new Sum(repair, Tally.RUNNING_COST), from, to);
    stage.expose(running.exposure(), 1);
    stage.arrive(Lifetime.WORKING, to, running.unseen().total());
    for (Tally tally : PER_FAILURE) {
      double amount = passage(new Sum(repair, tally), from, to).exposure().runningCost();
      stage.count(tally, amount);
      if (tally == Tally.STOPPED_TIME) {
        stage.count(Tally.DOWNTIME_COST, amount * stages.component().downtimeCost());
      }
    }
    return stage.build();
  }

  /**
   * No first stretch of ages counts in the long run, only what the hazard tends to. So this is one
   * time unit of running at that hazard, and it leads back to itself.
   */
  private Stage forEver(Decision.Act repair, double from) {
    var lifetime = (Lifetime) stages.component().deterioration();
    Costs costs = stages.component().blueprint().costs();
    Remedy.Terms terms = repair.remedy().terms();
    if (Double.isInfinite(lifetime.lastHazard())
        || Stream.of(
                costs.running(),
                costs.failure(),
                costs.failedRunning(),
                terms.cost(),
                terms.duration(),
                terms.delay())
            .anyMatch(figure -> figure.dependsOn(Factor.AGE))) {
      throw Reach.neverReplaced();
    }
    var stage = new Stage.Builder();
    stage.expose(new Exposure(1, lifetime.runningCostAt(from), 0, 0), 1);
    stage.include(stages.follow(Lifetime.FAILED, from, repair), lifetime.lastHazard());
    stage.arrive(Lifetime.WORKING, from, 1);
    return stage.build();
  }

  private Passage passage(Sum sum, double from, double to) {
    Dynamics dynamics = sums.computeIfAbsent(sum, this::accrual);
    if (Double.isFinite(to)) {
      return dynamics.run(Lifetime.WORKING, from, to - from);
    }
    Passage all = dynamics.runToFailure(Lifetime.WORKING, from);
    double most =
        dynamics
            .run(Lifetime.WORKING, from, 28 / stages.discount().force())
            .exposure()
            .runningCost();
    if (!(Math.abs(all.exposure().runningCost() - most) <= 1e-6 * Math.abs(most))) {
      throw Reach.neverReplaced();
    }
    return all;
  }

  private Dynamics accrual(Sum sum) {
    var lifetime = (Lifetime) stages.component().deterioration();
    double force = stages.discount().force();
    DoubleFunction<Stage> repair = age -> stages.follow(Lifetime.FAILED, age, sum.repair());
    return lifetime.accrual(
        // A stop costs weight, since the age stands still while the calendar goes on.
        age ->
            force == 0
                ? 0
                : lifetime.hazard(age) * force * repair.apply(age).get(Tally.STOPPED_TIME),
        sum.tally() == Tally.RUNNING_COST
            ? lifetime::runningCostAt
            : age -> lifetime.hazard(age) * repair.apply(age).get(sum.tally()),
        stages.discount());
  }
}
