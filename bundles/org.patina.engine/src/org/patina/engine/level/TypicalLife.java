package org.patina.engine.level;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.patina.engine.blueprint.Blueprint;
import org.patina.engine.blueprint.Circumstances;
import org.patina.engine.blueprint.Inspection;
import org.patina.engine.blueprint.Wearing;
import org.patina.engine.policy.Decision;
import org.patina.engine.policy.Policy;
import org.patina.engine.policy.Timer;

/**
 * What a policy does to a component that wears exactly as the mean does, up to its first repair or
 * replacement (Wijnmalen and Hontelez, figure 4).
 *
 * @param inspections the ages at which they find it working
 * @param last the decision after the last of them
 */
public record TypicalLife(List<Double> inspections, Ending ending, Decision last) {
  private static final int MOST_INSPECTIONS = 500;

  /** Why there is no further inspection. */
  public enum Ending {
    /** The last decision is not to inspect. */
    DECIDED,
    /** The mean wear reaches the failure level first. */
    FAILS,
    TIMER,
    TOO_MANY
  }

  public static TypicalLife of(Blueprint blueprint, Policy policy) {
    var wear = (Wearing.Wear) blueprint.wearing();
    var outlook = new WearOutlook(blueprint);
    List<WearZones.Zone> zones = WearZones.of(policy, wear);
    double timer =
        Stream.concat(policy.timers().stream(), policy.calendar().stream())
            .mapToDouble(Timer::age)
            .min()
            .orElse(Double.POSITIVE_INFINITY);
    List<Double> ages = new ArrayList<>();
    double age = 0;
    while (true) {
      Decision decision = WearZones.holding(zones, outlook.mean(age)).decision(age);
      if (!(decision instanceof Decision.Inspect inspect)) {
        boolean timed = !(decision instanceof Decision.Act) && Double.isFinite(timer);
        return new TypicalLife(ages, timed ? Ending.TIMER : Ending.DECIDED, decision);
      }
      age += inspect.after() + blueprint.steps().floor(runningDuring(inspect.inspection()));
      if (outlook.mean(Math.min(age, timer)) >= wear.scale().span() * (1 - 1e-12)) {
        return new TypicalLife(ages, Ending.FAILS, decision);
      }
      if (age > timer * (1 + 1e-9) || ages.size() == MOST_INSPECTIONS) {
        return new TypicalLife(ages, age > timer ? Ending.TIMER : Ending.TOO_MANY, decision);
      }
      ages.add(age);
    }
  }

  /** An online inspection finds the wear as it is at its end. */
  private static double runningDuring(Inspection inspection) {
    return inspection.isOnline() ? inspection.duration().at(Circumstances.of(0, false)) : 0;
  }
}
