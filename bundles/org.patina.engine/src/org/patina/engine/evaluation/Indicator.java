package org.patina.engine.evaluation;

import java.util.Locale;

/** A long-run figure of a policy. A cycle runs from one replacement to the next. */
public enum Indicator {
  AVAILABILITY,
  AVERAGE_COST,
  RUNNING_COST,
  INSPECTION_COST,
  REPAIR_COST,
  REPLACEMENT_COST,
  FAILURE_COST,
  DOWNTIME_COST,
  FAILURE_RATE,
  CYCLE_LENGTH,
  EXPECTED_LIFE,
  UPTIME,
  INSPECTIONS,
  FAILURE_CHANCE;

  /** The name in JSON, in CSV and after {@code require}. */
  public String key() {
    return name().toLowerCase(Locale.ROOT);
  }
}
