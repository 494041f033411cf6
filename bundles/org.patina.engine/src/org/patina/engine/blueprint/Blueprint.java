package org.patina.engine.blueprint;

import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Stream;

/**
 * One thing that wears out, and what can be done about it.
 *
 * @param noticed the chance that a failure shows at once
 * @param noticedLater the chance that a hidden failure shows at the end of each later step
 */
public record Blueprint(
    String name,
    Wearing wearing,
    Steps steps,
    double noticed,
    double noticedLater,
    Costs costs,
    List<Inspection> inspections,
    List<Remedy> remedies) {

  public Blueprint {
    inspections = List.copyOf(inspections);
    remedies = List.copyOf(remedies);
  }

  /**
   * Whether any rate, chance, cost or duration depends on a factor. The law of wear does not count.
   */
  public boolean dependsOn(Factor factor) {
    Stream<Figure> arrows =
        wearing instanceof Wearing.States graph
            ? Stream.concat(graph.rates().stream(), graph.probabilities().stream())
                .map(Wearing.Arrow::value)
            : Stream.empty();
    return Stream.of(
            arrows,
            Stream.of(costs.running(), costs.failure(), costs.failedRunning()),
            inspections.stream().flatMap(it -> Stream.of(it.cost(), it.duration())),
            remedies.stream().flatMap(Remedy::figures))
        .flatMap(figures -> figures)
        .anyMatch(figure -> figure.dependsOn(factor));
  }

  public Blueprint withMonitoringCost(double cost) {
    var priced =
        new Costs(
            costs.running(),
            costs.failure(),
            costs.failedRunning(),
            costs.downtime(),
            OptionalDouble.of(cost));
    return new Blueprint(
        name, wearing, steps, noticed, noticedLater, priced, inspections, remedies);
  }
}
