/**
 * The likelihood of visits to assets that move through a graph of states.
 *
 * <p>Parameters give {@code Inputs}: rates, probabilities and chances of readings. Those give a
 * {@code Course}, which turns the time between two visits into a few {@code Passage}s. A {@code
 * Walk} carries the chances of the states forward through them, and the derivatives back.
 */
@NullMarked
package org.patina.fit.graph;

import org.jspecify.annotations.NullMarked;
