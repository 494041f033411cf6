package org.patina.engine.evaluation;

import java.util.EnumSet;
import java.util.List;

/** The things that are counted along a history. They index the arrays of a {@link Stage}. */
public enum Tally {
  RUNNING_COST,
  INSPECTION_COST,
  REPAIR_COST,
  REPLACEMENT_COST,
  FAILURE_COST,
  DOWNTIME_COST,
  UPTIME,
  FAILED_TIME,
  STOPPED_TIME,
  MONITORED_TIME,
  INSPECTIONS,
  FAILURES,
  REPLACEMENTS,
  FAILED_REPLACEMENTS,
  REPAIRS,
  /** What is charged for the condition at a horizon. */
  END_COST;

  static final int COUNT = values().length;

  public static final List<Tally> COSTS = List.copyOf(EnumSet.range(RUNNING_COST, DOWNTIME_COST));

  /** The indicator that reports one of the {@link #COSTS}. */
  public Indicator indicator() {
    return Indicator.valueOf(name());
  }
}
