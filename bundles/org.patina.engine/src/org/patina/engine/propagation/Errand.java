package org.patina.engine.propagation;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.patina.engine.blueprint.Inspection;
import org.patina.engine.blueprint.Remedy;
import org.patina.engine.forecast.Start;
import org.patina.engine.policy.Decision;

/** What a policy has in store for one component of a fleet. */
public final class Errand {
  /**
   * What many errands have in common.
   *
   * @param timers how many have fired by the finding
   * @param age at which it is due, if the policy names one; else 0
   * @param dated whether the calendar sets it off
   */
  record Duty(
      Step.Task task,
      Step.Until until,
      Walk.Watch watch,
      int timers,
      double age,
      boolean dated,
      boolean failed,
      @Nullable Signal signal) {}

  final Start start;
  final Duty duty;

  /** From the finding, as planned. It may be infinite. */
  final double length;

  Errand(Start start, Duty duty, double length) {
    this.start = start;
    this.duty = duty;
    this.length = length;
  }

  public Start start() {
    return start;
  }

  public Optional<Signal> signal() {
    return Optional.ofNullable(duty.signal());
  }

  public Optional<Inspection> inspection() {
    return Optional.ofNullable(duty.task().inspection());
  }

  public Optional<Remedy> remedy() {
    return Optional.ofNullable(duty.task().act()).map(Decision.Act::remedy);
  }

  /** Whether there is an inspection or a remedy to come. */
  public boolean isPlanned() {
    return duty.task().inspection() != null || duty.task().act() != null;
  }

  /** Whether a sensor decides what comes next. */
  public boolean isMonitored() {
    return !isPlanned() && (duty.watch() == Walk.Watch.SENSOR || Double.isFinite(length));
  }

  public boolean hasFailed() {
    return duty.failed();
  }

  /** The time from the finding until it is due. It is below 0 if a timer had passed by then. */
  public double dueAfter() {
    return length;
  }

  /** The time from the finding until it is done: when it is due, or else now. */
  double end() {
    return Math.max(start.ago(), length);
  }

  boolean isPunctual() {
    return length >= start.ago();
  }
}
