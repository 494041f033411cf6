package org.patina.simulation;

import java.util.OptionalDouble;

/**
 * One line of a traced history.
 *
 * @param time since the start, stops included
 * @param age absent in a system
 * @param part of a system that it happens to; empty for a whole system, and for one component
 * @param what happened, in the model's words
 * @param condition the true one, whether or not it is known
 * @param cost everything paid so far, not discounted
 */
public record Event(
    double time, OptionalDouble age, String part, String what, String condition, double cost) {
  /** In the history of one component. */
  public Event(double time, double age, String what, String condition, double cost) {
    this(time, OptionalDouble.of(age), "", what, condition, cost);
  }
}
