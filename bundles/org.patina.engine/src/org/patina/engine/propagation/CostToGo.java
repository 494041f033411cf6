package org.patina.engine.propagation;

/**
 * What it costs to follow a policy from a step on: the present value, or else what is spent beyond
 * the long-run rate. Only differences have a meaning.
 */
interface CostToGo {
  /**
   * NaN where there is no such figure.
   *
   * @param untilDate the time to the calendar's next date, if there is a calendar
   */
  double from(int step, double untilDate);

  /** The long-run cost per time unit; 0 if costs are discounted. */
  double rate();
}
