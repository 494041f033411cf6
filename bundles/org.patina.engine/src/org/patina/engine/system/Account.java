package org.patina.engine.system;

import java.util.List;
import java.util.Map;
import org.patina.engine.Refusal;
import org.patina.engine.evaluation.Evaluation;
import org.patina.engine.evaluation.Indicator;

/**
 * What a policy comes to.
 *
 * @param longRun the {@link Ledger} of a mean step in the long run
 * @param weighted the same under the objective's weights
 * @param error of the weighted cost of a step
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record Account(double[] longRun, double[] weighted, double error, List<String> warnings) {
  public Evaluation evaluation(Plant plant) {
    Map<Indicator, Double> indicators = Ledger.parts(longRun, plant.step());
    indicators.put(Indicator.AVERAGE_COST, Ledger.worth(longRun, Ledger.costs()) / plant.step());
    indicators.put(Indicator.FAILURE_RATE, longRun[Ledger.FAILURES] / plant.step());
    double value = plant.value(Ledger.worth(weighted, Ledger.costs()));
    if (!Double.isFinite(value + error)) {
      throw new Refusal("The system's costs are too large to add up. Give them in a larger unit.");
    }
    return new Evaluation(
        value,
        plant.value(error),
        indicators,
        plant.loss() > 0 ? Ledger.parts(weighted, plant.loss()) : Map.of(),
        List.of(),
        0,
        warnings);
  }
}
