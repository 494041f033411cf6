package org.patina.engine.propagation;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.patina.engine.blueprint.Inspection;
import org.patina.engine.policy.Decision;
import org.patina.engine.policy.Timer;

/** What a component under a policy does next. Equal steps have the same future. */
sealed interface Step {
  /**
   * All of the past that matters.
   *
   * @param age 0 where it does not matter
   * @param blur half the stretch of ages that {@code age} stands for, where the time goes with it
   * @param repairs how often each remedy has been done in this life, as far as that matters
   * @param timers how many have fired in this life
   * @param belief the planner's, by its number; or {@link Beliefs#KNOWN}
   */
  record Standing(
      int site, double age, double blur, List<Integer> repairs, int timers, int belief) {
    Standing at(int other) {
      return new Standing(other, age, blur, repairs, timers, belief);
    }

    Standing aged(double other, double otherBlur) {
      return new Standing(site, other, otherBlur, repairs, timers, belief);
    }

    Standing believing(int other) {
      return new Standing(site, age, blur, repairs, timers, other);
    }

    Standing seen() {
      return believing(Beliefs.KNOWN);
    }

    Standing pastTimer() {
      return new Standing(site, age, blur, repairs, timers + 1, belief);
    }
  }

  /** Where it begins; absent if it leads nowhere. */
  default @Nullable Standing at() {
    return null;
  }

  /** An inspection, a remedy, one after the other, or neither. Then the rules fire. */
  record Task(@Nullable Inspection inspection, Decision.@Nullable Act act) {
    static final Task NONE = new Task(null, null);

    static Task of(Timer timer) {
      return new Task(
          timer.inspection().orElse(null), timer.remedy().map(Decision.Act::new).orElse(null));
    }
  }

  /** What sets the end of a run. */
  enum Until {
    LENGTH,
    /** The age from which a rule holds. */
    AGE,
    TIMER
  }

  /** Runs, and then does a task. An online inspection is part of the run. */
  record Run(Standing from, double length, Until until, Walk.Watch watch, Task then, double ago)
      implements Step {
    @Override
    public Standing at() {
      return from;
    }

    Run noEarlierThanNow() {
      return new Run(from, Math.max(ago, length), until, watch, then, ago);
    }
  }

  /** Stops for an inspection, or takes the result of an online one that is {@code paid} for. */
  record Visit(Standing at, Inspection inspection, Decision.@Nullable Act then, boolean paid)
      implements Step {}

  /** Stands still for a lead time. */
  record Idle(Standing at, Decision.Act then, double length) implements Step {}

  /** Is repaired or replaced. */
  record Work(Standing at, Decision.Act act) implements Step {}

  /** The rules are about to fire, and depend on the steps that are left. */
  record Choice(Standing at) implements Step {}

  /** The horizon has come. */
  record Over(Standing at) implements Step {}

  /** The policy has no way on. */
  record Stuck(String reason) implements Step {}

  /** Has been replaced, where nothing later is of interest. */
  record Replaced() implements Step {}
}
