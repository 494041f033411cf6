package org.patina.engine.calendar;

/** Follows a component from one firing of the timer to the next, a period at a time. */
interface Periods {
  /** Adds a start to the next period. The tick may lie whole periods ahead, in a long stop. */
  void begin(int start, int tick, double weight);

  /**
   * Follows the next period. What is stopped at its end begins in the one after it.
   *
   * @return the weight of that
   */
  double pass();

  /** Books all the periods that have passed, each up to and including its timer. */
  void book();

  /** The place of a tick within its period. One that falls on a date ends a period. */
  static int within(int tick, int cells) {
    return tick == 0 ? 0 : (tick - 1) % (2 * cells) + 1;
  }
}
