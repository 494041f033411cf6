package org.patina.engine.policy;

import org.patina.engine.component.Inspection;
import org.patina.engine.component.Remedy;

/** What to do once the condition is known. */
public sealed interface Decision {
  Decision WAIT = new Wait();
  Decision MONITOR = new Monitor();

  /** Run unobserved until a failure shows. */
  record Wait() implements Decision {}

  /** Run under a sensor until the condition changes. */
  record Monitor() implements Decision {}

  /** Run for a time, then inspect, unless a failure shows first. */
  record Inspect(Inspection inspection, double after) implements Decision {}

  /** Repair or replace. */
  record Act(Remedy remedy) implements Decision {}
}
