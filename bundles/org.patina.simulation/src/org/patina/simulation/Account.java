package org.patina.simulation;

/** What is added up along a history. */
enum Account {
  TIME,
  WORKING,
  OUT_OF_SERVICE,
  COST,
  RUNNING_COST,
  INSPECTION_COST,
  REPAIR_COST,
  REPLACEMENT_COST,
  FAILURE_COST,
  DOWNTIME_COST,
  SETUP_COST,

  /** It is in the present value, but not in {@link #COST}. */
  END_COST,

  PRESENT_VALUE,

  /** The weight that discounting has taken off by the end: 1 for a history that is complete. */
  WEIGHT_LOST,

  FAILURES,
  PUT_RIGHT,
  INSPECTIONS,
  REMEDIES,
  STOPS,
  HISTORIES,
  FAILED_AT_ALL,

  /** The cost in the second half of a window, less that in the first. */
  DRIFT,

  /** The stretches of running between two decisions. */
  SPELLS,

  REPLACEMENTS,
  REPLACED_FAILED,
  AGE_AT_REPLACEMENT;

  /** Its place in an array of all accounts, which is far quicker than a map of boxed numbers. */
  @SuppressWarnings("EnumOrdinal")
  int slot() {
    return ordinal();
  }
}
