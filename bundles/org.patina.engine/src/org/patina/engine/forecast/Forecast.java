package org.patina.engine.forecast;

/**
 * What to expect, period by period.
 *
 * @param error how far off each figure may be: its last change on refining the grids, or else the
 *     reach of its 99% interval
 * @param histories how many were simulated; 0 if the figures were computed
 */
public record Forecast(Periods periods, Projection expected, Projection error, int histories) {}
