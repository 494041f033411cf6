package org.patina.editing;

/** The values that the parts of a model have. */
public enum Property {
  NAME,
  /** A parameter's value, or a transition's rate or probability. */
  VALUE,
  TITLE,
  STEP,
  WEAR,
  STARTS_AT,
  FAILS_AT,
  LEVELS,
  LIFETIME,
  RUNNING_COST,
  DOWNTIME_COST,
  MONITORING_COST,
  FAILURE_COST,
  COST,
  DURATION
}
