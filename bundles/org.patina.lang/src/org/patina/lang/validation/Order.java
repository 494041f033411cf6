package org.patina.lang.validation;

import org.patina.model.Decision;

/**
 * A rule as it applies to a condition.
 *
 * @param decision where the move is written
 * @param fromAge below 0 if it holds at every age
 * @param sure whether it always matches from that age on, so that no later rule is needed
 */
record Order(Decision decision, Move move, double fromAge, boolean sure) {
  static final double ALWAYS = -1;

  Order(Decision decision, Move move, double fromAge) {
    this(decision, move, fromAge, !(move instanceof Move.Mending mending && mending.isLimited()));
  }

  /** The same order under a guard, which may or may not hold. */
  Order guarded() {
    return new Order(decision, move, fromAge, false);
  }
}
