package org.patina.engine.evaluation;

import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * What a policy achieves, starting from new.
 *
 * @param value of the objective
 * @param indicators those that exist for this policy
 * @param discountedParts the shares of a discounted cost, by the indicator of the same cost
 * @param startValues the discounted cost from each condition, where the policy covers them all
 * @param reachable the conditions that can become known
 * @param monitoredTime the share of time, or the discounted time, for which a sensor is paid
 */
public record Evaluation(
    double value,
    Map<Indicator, Double> indicators,
    Map<Indicator, Double> discountedParts,
    List<Double> startValues,
    Set<Integer> reachable,
    double monitoredTime,
    List<String> warnings) {}
