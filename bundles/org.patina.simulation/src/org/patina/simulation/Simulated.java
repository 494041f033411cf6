package org.patina.simulation;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.patina.engine.evaluation.Indicator;

/**
 * What a policy achieved in simulation.
 *
 * @param value of the objective
 * @param precise whether the value is known as closely as was asked; if not, a note says so
 * @param figures that only a system has, by their names in JSON
 * @param cycleCosts absent if the policy has no cycles
 */
public record Simulated(
    Estimate value,
    boolean precise,
    Map<Indicator, Estimate> indicators,
    Map<String, Estimate> figures,
    Optional<Percentiles> cycleCosts,
    long events,
    List<String> notes) {

  /** The 5th, 50th and 95th percentiles of the cost of a cycle, not discounted. */
  public record Percentiles(double low, double median, double high) {}
}
