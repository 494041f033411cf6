package org.patina.simulation;

import org.patina.engine.evaluation.Indicator;

/** A figure that is one account's total over another's. */
enum Ratio {
  PRESENT_VALUE(Account.PRESENT_VALUE, Account.WEIGHT_LOST),
  OUT_OF_SERVICE(Account.OUT_OF_SERVICE, Account.TIME),
  AVERAGE_COST(Account.COST, Account.TIME),
  RUNNING_COST(Account.RUNNING_COST, Account.TIME),
  INSPECTION_COST(Account.INSPECTION_COST, Account.TIME),
  REPAIR_COST(Account.REPAIR_COST, Account.TIME),
  REPLACEMENT_COST(Account.REPLACEMENT_COST, Account.TIME),
  FAILURE_COST(Account.FAILURE_COST, Account.TIME),
  DOWNTIME_COST(Account.DOWNTIME_COST, Account.TIME),
  FAILURE_RATE(Account.FAILURES, Account.TIME),
  CYCLE_LENGTH(Account.TIME, Account.REPLACEMENTS),
  EXPECTED_LIFE(Account.AGE_AT_REPLACEMENT, Account.REPLACEMENTS),
  UPTIME(Account.WORKING, Account.REPLACEMENTS),
  INSPECTIONS(Account.INSPECTIONS, Account.REPLACEMENTS),
  FAILURE_CHANCE(Account.REPLACED_FAILED, Account.REPLACEMENTS);

  final Account amount;
  final Account per;

  Ratio(Account amount, Account per) {
    this.amount = amount;
    this.per = per;
  }

  /** The ratio behind an indicator. That of availability is its complement. */
  static Ratio of(Indicator indicator) {
    return indicator == Indicator.AVAILABILITY ? OUT_OF_SERVICE : valueOf(indicator.name());
  }
}
