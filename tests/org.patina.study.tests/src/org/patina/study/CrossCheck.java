package org.patina.study;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.patina.engine.Numerals;
import org.patina.engine.evaluation.Indicator;
import org.patina.simulation.Effort;
import org.patina.simulation.Estimate;
import org.patina.simulation.Simulated;

/** Holds a solver's result against the simulator. */
final class CrossCheck {
  /**
   * Thousands of figures are compared, so each gets twice its 99% margin. Chance alone then fails
   * fewer than one in a million.
   */
  private static final double WIDENING = 2;

  /** Ten thousand lives of a random model. No simulation sees the end of so long a cycle. */
  private static final double ENDLESS = 1e5;

  private CrossCheck() {}

  static Effort effort(double precision) {
    return new Effort(1, precision, 5_000_000, Effort.USUAL.threads());
  }

  static Simulated simulate(Result result, double precision) {
    return SimulationStudy.simulator(result).run(effort(precision), share -> {});
  }

  /** The value and the indicators on which they differ. */
  static List<String> disagreements(Result solved, Simulated simulated) {
    List<String> found = new ArrayList<>();
    compare("value", solved.value(), solved.error(), simulated.value()).ifPresent(found::add);
    solved
        .indicators()
        .forEach(
            (indicator, figure) -> {
              Estimate estimate = simulated.indicators().get(indicator);
              if (estimate == null) {
                if (solved.indicators().getOrDefault(Indicator.CYCLE_LENGTH, 0.0) < ENDLESS) {
                  found.add(indicator.key() + " was not simulated");
                }
              } else {
                double error = solved.error() == 0 ? 0 : solved.error() / Math.abs(solved.value());
                compare(indicator.key(), figure, error * Math.abs(figure), estimate)
                    .ifPresent(found::add);
              }
            });
    simulated
        .figures()
        .forEach(
            (name, estimate) -> {
              double figure = solved.figures().getOrDefault(name, Double.NaN);
              double error = solved.error() == 0 ? 0 : solved.error() / Math.abs(solved.value());
              compare(name, figure, error * Math.abs(figure), estimate).ifPresent(found::add);
            });
    return found;
  }

  private static Optional<String> compare(
      String name, double solved, double error, Estimate simulated) {
    return simulated.covers(solved, error + (WIDENING - 1) * simulated.margin())
        ? Optional.empty()
        : Optional.of(
            "%s: solved %s, simulated %s ± %s"
                .formatted(
                    name,
                    Numerals.brief(solved),
                    Numerals.brief(simulated.value()),
                    Numerals.significant(simulated.margin(), 2)));
  }
}
