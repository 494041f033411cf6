package org.patina.engine.propagation;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.TreeSet;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.patina.engine.Numerals;
import org.patina.engine.Refusal;
import org.patina.engine.blueprint.Steps;
import org.patina.engine.forecast.Start;
import org.patina.engine.policy.Guard;
import org.patina.engine.policy.Policy;

/** Reads off a policy what is next for each component. */
final class Errands {
  private final Forecaster forecaster;
  private final Policy policy;
  private final Planner planner;
  private final boolean onBelief;
  private final Map<Errand.Duty, Errand.Duty> duties = new HashMap<>();

  /** The rules cannot tell apart any wear between two of these. */
  private final NavigableSet<Double> thresholds = new TreeSet<>(List.of(0.0));

  Errands(Forecaster forecaster) {
    this.forecaster = forecaster;
    policy = forecaster.policy;
    onBelief = policy.actsOnBelief();
    planner =
        new Planner(
            forecaster.alone,
            policy,
            new Beliefs(forecaster.blueprint.wearing().conditions(), 0, forecaster.budget));
    for (Policy.Rule rule : policy.rules().stream().flatMap(List::stream).toList()) {
      for (Guard guard : rule.guards()) {
        if (guard instanceof Guard.WearIn band) {
          thresholds.addAll(List.of(Math.max(0, band.from()), Math.max(0, band.to())));
        }
      }
    }
  }

  Errand of(Start start, @Nullable Signal signal) {
    forecaster.budget.allow(Care.FULL.mostWork());
    var alike =
        new Start(
            start.condition(),
            Objects.requireNonNull(thresholds.floor(start.wear())),
            start.age(),
            start.ago());
    Step.Standing at = planner.standing(alike, start.ageWhenFound());
    if (forecaster.alone.site(at.site()).failed()) {
      return failed(start, at);
    }
    Step step =
        read(
            () ->
                signal != null && onBelief
                    ? planner.plan(planner.believing(at, signal), signal.name(), start.ago())
                    : planner.plan(at, null, start.ago()));

    var run = (Step.Run) step;
    Steps steps = forecaster.blueprint.steps();
    double length =
        run.length() > 0 && Double.isFinite(run.length()) && steps.fit(run.length())
            ? steps.floor(run.length())
            : run.length();
    double date = start.ago() + start.untilDate(forecaster.period());
    if (date < Math.max(start.ago(), length) * (1 - Planner.SAME)) {
      Step.Task task = Step.Task.of(policy.calendar().orElseThrow());
      return errand(
          start,
          new Errand.Duty(
              task, Step.Until.LENGTH, run.watch(), at.timers(), 0, true, false, signal),
          date > start.ago() ? date : forecaster.period());
    }
    double age =
        run.until() == Step.Until.LENGTH || Double.isInfinite(length)
            ? 0
            : Numerals.rounded(at.age() + run.length(), 12);
    return errand(
        start,
        new Errand.Duty(
            run.then(), run.until(), run.watch(), at.timers(), age, false, false, signal),
        length);
  }

  private Errand failed(Start start, Step.Standing at) {
    Step step = read(() -> planner.decide(at, null));

    Step.Task task =
        step instanceof Step.Run leadTime
            ? leadTime.then()
            : new Step.Task(
                null, step instanceof Step.Idle idle ? idle.then() : ((Step.Work) step).act());
    return errand(
        start,
        new Errand.Duty(
            task, Step.Until.LENGTH, Walk.Watch.FAILURE, at.timers(), 0, false, true, null),
        0);
  }

  /** A policy has no rules for more steps than its horizon, so those of today stand in. */
  private Step read(Supplier<Step> reading) {
    Horizon horizon = forecaster.alone.horizon;
    Step step = planner.withStepsLeft(horizon == null ? 0 : horizon.steps(), reading);
    if (step instanceof Step.Stuck stuck) {
      throw new Refusal(stuck.reason());
    }
    return step;
  }

  private Errand errand(Start start, Errand.Duty duty, double length) {
    Horizon horizon = forecaster.alone.horizon;
    if (horizon != null
        && Double.isFinite(length)
        && horizon.stepsIn(horizon.time() + start.ago() - length) == 0) {
      var none =
          new Errand.Duty(
              Step.Task.NONE,
              Step.Until.LENGTH,
              duty.watch(),
              duty.timers(),
              0,
              false,
              false,
              duty.signal());
      return errand(start, none, Double.POSITIVE_INFINITY);
    }
    return new Errand(start, duties.computeIfAbsent(duty, it -> it), length);
  }
}
