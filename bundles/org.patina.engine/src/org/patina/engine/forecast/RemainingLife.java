package org.patina.engine.forecast;

import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.SortedMap;

/**
 * The law of the time from now to an event.
 *
 * @param mean absent unless the event is all but sure to come within the time followed
 * @param percentiles by their percentage; those beyond the time followed are left out
 * @param followed how far ahead it was followed
 * @param beyond the chance that it has not come by then
 * @param error how far off the mean and the percentiles may be
 */
public record RemainingLife(
    OptionalDouble mean,
    SortedMap<Integer, Double> percentiles,
    double followed,
    double beyond,
    double error) {
  public static final List<Integer> PERCENTS = List.of(5, 10, 25, 50, 75, 90, 95);

  /** With more than this left beyond the time followed, there is no telling the mean. */
  public static final double NEGLIGIBLE = 1e-7;

  /** The same, with its gap to a rougher answer as its error. */
  public RemainingLife checkedAgainst(RemainingLife rougher) {
    double gap =
        mean.isPresent()
            ? Math.abs(mean.getAsDouble() - rougher.mean.orElse(mean.getAsDouble()))
            : 0;
    for (Map.Entry<Integer, Double> it : percentiles.entrySet()) {
      gap =
          Math.max(
              gap,
              Math.abs(
                  it.getValue() - rougher.percentiles.getOrDefault(it.getKey(), it.getValue())));
    }
    return with(percentiles, gap);
  }

  public RemainingLife with(SortedMap<Integer, Double> otherPercentiles, double otherError) {
    return new RemainingLife(mean, otherPercentiles, followed, beyond, otherError);
  }
}
