package org.patina.engine.propagation;

/**
 * What it costs to follow a policy from a step on: the present value, or else what is spent beyond
 * the long-run rate. Only differences have a meaning.
 */
interface CostToGo {
  /**
   * NaN where there is no such figure.
   *
   * @param left the time to the horizon or the calendar's next date, if there is one
   */
  double from(int step, double left);

  /** The long-run cost per time unit; 0 if costs are discounted. */
  double rate();
}
