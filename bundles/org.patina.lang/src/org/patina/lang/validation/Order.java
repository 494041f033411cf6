package org.patina.lang.validation;

import org.patina.model.Decision;

/**
 * A rule as it applies to a condition.
 *
 * @param decision where the move is written
 * @param fromAge below 0 if it holds at every age
 */
record Order(Decision decision, Move move, double fromAge) {
  static final double ALWAYS = -1;
}
