package org.patina.simulation;

/**
 * One line of a traced history.
 *
 * @param time since the start, stops included
 * @param what happened, in the model's words
 * @param condition the true one, whether or not it is known
 * @param cost everything paid so far, not discounted
 */
public record Event(double time, double age, String what, String condition, double cost) {}
