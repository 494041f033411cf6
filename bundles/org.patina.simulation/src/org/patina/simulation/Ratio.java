package org.patina.simulation;

import org.patina.engine.evaluation.Indicator;
import org.patina.engine.evaluation.Objective;

/** A figure that is one account's total over another's. */
enum Ratio {
  PRESENT_VALUE(Account.PRESENT_VALUE, Account.WEIGHT_LOST),
  TOTAL_COST(Account.PRESENT_VALUE, Account.HISTORIES),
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
  FAILURE_CHANCE(Account.REPLACED_FAILED, Account.REPLACEMENTS),
  INSPECTIONS_IN_ALL(Account.INSPECTIONS, Account.HISTORIES),
  PUT_RIGHT(Account.PUT_RIGHT, Account.TIME),
  ANY_FAILURE(Account.FAILED_AT_ALL, Account.HISTORIES),
  SETUP_COST(Account.SETUP_COST, Account.TIME),
  STOPS(Account.STOPS, Account.TIME),
  DRIFT(Account.DRIFT, Account.TIME);

  final Account amount;
  final Account per;

  Ratio(Account amount, Account per) {
    this.amount = amount;
    this.per = per;
  }

  boolean isShare() {
    return this == OUT_OF_SERVICE || this == FAILURE_CHANCE || this == ANY_FAILURE;
  }

  /** The ratio behind an objective's value. That of availability is its complement. */
  static Ratio of(Objective objective) {
    if (objective instanceof Objective.Availability) {
      return OUT_OF_SERVICE;
    } else if (objective instanceof Objective.TotalCost) {
      return TOTAL_COST;
    }
    return objective instanceof Objective.DiscountedCost ? PRESENT_VALUE : AVERAGE_COST;
  }

  /** The ratio behind an indicator. That of availability is its complement. */
  static Ratio of(Indicator indicator) {
    return indicator == Indicator.AVAILABILITY ? OUT_OF_SERVICE : valueOf(indicator.name());
  }
}
