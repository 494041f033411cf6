package org.patina.engine.policy;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.patina.engine.blueprint.Inspection;
import org.patina.engine.blueprint.Remedy;
import org.patina.engine.chain.Keys;

/** What to do once the condition is known. */
public sealed interface Decision {
  Decision WAIT = new Wait();
  Decision MONITOR = new Monitor();

  /** Run unobserved until a failure shows. */
  record Wait() implements Decision {

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Wait;
    }

    @Override
    public int hashCode() {
      return 4;
    }
  }

  /** Run under a sensor until the condition changes. */
  record Monitor() implements Decision {

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Monitor;
    }

    @Override
    public int hashCode() {
      return 7;
    }
  }

  /** Run for a time, then inspect, unless a failure shows first. */
  record Inspect(Inspection inspection, double after) implements Decision {
    public Inspect {
      Timer.requireTime(after);
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Inspect it
          && inspection.equals(it.inspection)
          && Double.compare(after, it.after) == 0;
    }

    @Override
    public int hashCode() {
      return 31 * inspection.hashCode() + Keys.of(after);
    }
  }

  /** Repair or replace. */
  record Act(Remedy remedy, Map<String, Double> settings) implements Decision {
    public Act(Remedy remedy) {
      this(remedy, Map.of());
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Act it && remedy.equals(it.remedy) && settings.equals(it.settings);
    }

    @Override
    public int hashCode() {
      return 31 * remedy.hashCode() + settings.hashCode();
    }
  }

  /** Run for a time, then repair or replace without looking, unless a failure shows first. */
  record ActLater(Remedy remedy, double after) implements Decision {}
}
