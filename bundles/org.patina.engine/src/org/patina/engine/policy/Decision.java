package org.patina.engine.policy;

import java.util.Map;
import org.patina.engine.blueprint.Inspection;
import org.patina.engine.blueprint.Remedy;

/** What to do once the condition is known. */
public sealed interface Decision {
  Decision WAIT = new Wait();
  Decision MONITOR = new Monitor();

  /** Run unobserved until a failure shows. */
  record Wait() implements Decision {}

  /** Run under a sensor until the condition changes. */
  record Monitor() implements Decision {}

  /** Run for a time, then inspect, unless a failure shows first. */
  record Inspect(Inspection inspection, double after) implements Decision {
    public Inspect {
      Timer.requireTime(after);
    }
  }

  /** Repair or replace. */
  record Act(Remedy remedy, Map<String, Double> settings) implements Decision {
    public Act(Remedy remedy) {
      this(remedy, Map.of());
    }
  }

  /** Run for a time, then repair or replace without looking, unless a failure shows first. */
  record ActLater(Remedy remedy, double after) implements Decision {}
}
