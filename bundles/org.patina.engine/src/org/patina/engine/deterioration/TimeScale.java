package org.patina.engine.deterioration;

import java.util.List;

/**
 * The times that are worth trying as an interval or an age.
 *
 * @param shortest far too short for anything to happen
 * @param life the mean life of a new component
 * @param longest so long that nothing more can happen
 * @param landmarks times at which the chance of failure changes quickly
 */
public record TimeScale(double shortest, double life, double longest, List<Double> landmarks) {}
