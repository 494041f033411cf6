package org.patina.engine.evaluation;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * What a policy achieves, starting from new.
 *
 * @param value of the objective
 * @param error how far off the value may be; 0 if no grid or pruning went into it
 * @param indicators those that exist for this policy
 * @param discountedParts the shares of a discounted cost, by the indicator of the same cost
 * @param startValues the discounted cost from each condition, where the policy covers them all
 * @param monitoredTime the share of time, or the discounted time, for which a sensor is paid
 */
public record Evaluation(
    double value,
    double error,
    Map<Indicator, Double> indicators,
    Map<Indicator, Double> discountedParts,
    List<Double> startValues,
    double monitoredTime,
    List<String> warnings) {

  /** Where the figures head, given those on a grid with cells twice as wide (Richardson). */
  public Evaluation extrapolatedFrom(Evaluation coarser) {
    boolean sameStarts = startValues.size() == coarser.startValues.size();
    return new Evaluation(
        beyond(value, coarser.value),
        error,
        beyond(indicators, coarser.indicators),
        beyond(discountedParts, coarser.discountedParts),
        IntStream.range(0, sameStarts ? startValues.size() : 0)
            .mapToObj(at -> beyond(startValues.get(at), coarser.startValues.get(at)))
            .toList(),
        beyond(monitoredTime, coarser.monitoredTime),
        warnings);
  }

  public Evaluation withMoreError(double more) {
    return new Evaluation(
        value, error + more, indicators, discountedParts, startValues, monitoredTime, warnings);
  }

  static double beyond(double fine, double coarse) {
    double limit = fine + (fine - coarse) / 3;
    // A figure that is heading for 0 must not overshoot it.
    return limit * fine > 0 ? limit : 0;
  }

  private static Map<Indicator, Double> beyond(
      Map<Indicator, Double> fine, Map<Indicator, Double> coarse) {
    Map<Indicator, Double> limits = new EnumMap<>(Indicator.class);
    fine.forEach((key, value) -> limits.put(key, beyond(value, coarse.getOrDefault(key, value))));
    return limits;
  }
}
