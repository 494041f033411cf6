package org.patina.engine.calendar;

/** Follows the starts of a component from one multiple of the period to the next. */
interface Period {
  /** Receives the weight of a start at a tick. */
  interface Inbox {
    void begin(int start, int tick, double weight);
  }

  /** Adds a start, before the period is followed. */
  void begin(int start, int tick, double weight);

  /**
   * Books everything up to the timer, and the timer itself where it finds the component running.
   *
   * @param later takes the starts after a stop in which the timer is skipped
   */
  void follow(int cells, Ledger ledger, Inbox later);
}
