package org.patina.engine.policy;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.patina.engine.blueprint.Inspection;
import org.patina.engine.blueprint.Remedy;
import org.patina.engine.chain.Keys;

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

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Timer it
        && Double.compare(age, it.age) == 0
        && inspection.equals(it.inspection)
        && remedy.equals(it.remedy);
  }

  @Override
  public int hashCode() {
    return 31 * (31 * Keys.of(age) + inspection.hashCode()) + remedy.hashCode();
  }
}
