package org.patina.lang.validation;

import org.patina.model.Decision;

/**
 * A rule as it applies to a condition.
 *
 * @param decision where the move is written
 * @param fromAge below 0 if it holds at every age
 * @param time the part of the study's time in which it holds
 * @param sure whether it always matches then, from that age on, so that no later rule is needed
 */
record Order(Decision decision, Move move, double fromAge, StepsLeft time, boolean sure) {
  static final double ALWAYS = -1;

  Order(Decision decision, Move move, double fromAge, StepsLeft time) {
    this(
        decision,
        move,
        fromAge,
        time,
        !(move instanceof Move.Mending mending && mending.isLimited()));
  }

  /** The same order under a guard, which may or may not hold. */
  Order guarded() {
    return new Order(decision, move, fromAge, time, false);
  }
}
