package org.patina.engine.blueprint;

import java.util.OptionalDouble;

/**
 * The costs that are not an action's.
 *
 * @param running per time unit working
 * @param failure once, when a failure is put right
 * @param failedRunning per time unit failed and not stopped
 * @param downtime per time unit stopped
 * @param monitoring per time unit of running under a sensor; absent if the user gave no price
 */
public record Costs(
    Figure running,
    Figure failure,
    Figure failedRunning,
    double downtime,
    OptionalDouble monitoring) {}
