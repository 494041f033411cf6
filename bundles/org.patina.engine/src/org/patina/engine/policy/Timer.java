package org.patina.engine.policy;

import java.util.Optional;
import org.patina.engine.blueprint.Inspection;
import org.patina.engine.blueprint.Remedy;

/** Fires at an age, or on the calendar: an inspection, a remedy, or one after the other. */
public record Timer(double age, Optional<Inspection> inspection, Optional<Remedy> remedy) {
  public Timer {
    requireTime(age);
  }

  static void requireTime(double time) {
    if (!(time >= 0 && time < Double.POSITIVE_INFINITY)) {
      throw new IllegalArgumentException("Not a length of time: " + time);
    }
  }
}
