package org.patina.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.patina.study.Studies.assertClose;
import static org.patina.study.Studies.best;

import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.special.Erf;
import org.apache.commons.math3.special.Gamma;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** The renewal strategies where a failure may get a repair, or where costs depend on the age. */
class RepairOnFailureTest {
  private static final String UNIT = "lifetime weibull(2, 1)\nrepair Fix { cost 60 %s }\n";

  private static Result solved(String component, String strategy) {
    return best(component, Goal.AVERAGE.line + "strategy " + strategy);
  }

  private static double lowest(DoubleUnaryOperator cost) {
    return IntStream.range(1, 8000).mapToDouble(at -> at / 2e3).map(cost).min().orElseThrow();
  }

  /**
   * The mean time from one age to another or to the next failure, for a hazard of twice the age.
   */
  private static double remaining(double from, double to) {
    return Math.exp(from * from) * Math.sqrt(Math.PI) / 2 * (Erf.erfc(from) - Erf.erfc(to));
  }

  @ParameterizedTest
  @CsvSource({"age_replacement, 100", "block_replacement, 100", "age_replacement, 6000"})
  void repairsUntilThePlannedReplacement(String strategy, double planned) {
    String renew = "replace Renew { cost if failed then 1e6 else " + planned + " }";

    assertClose(solved(UNIT.formatted("") + renew, strategy).value(), 2 * Math.sqrt(60 * planned));
  }

  @Test
  void repairsUpToAnAgeAndThenReplacesAtTheNextFailure() {
    assertClose(
        solved(UNIT.formatted("") + "replace Renew { cost 200 }", "run_to_failure").value(),
        lowest(age -> (60 * age * age + 200) / (age + remaining(age, 30))));
  }

  @Test
  void tunesTheLastAgeToRepairTogetherWithTheAgeToReplace() {
    double best = Double.POSITIVE_INFINITY;
    // At the best age to replace, the hazard times the extra cost of failing is the cost rate.
    for (double rate = 200, round = 0; round < 6; round++, rate = best) {
      double end = rate / (2 * (240 - 200));
      best =
          lowest(
              age ->
                  age > end
                      ? Double.POSITIVE_INFINITY
                      : (60 * age * age + 240 - 40 * Math.exp(age * age - end * end))
                          / (age + remaining(age, end)));
    }
    String renew = "replace Renew { cost if failed then 240 else 200 }";

    assertClose(solved(UNIT.formatted("") + renew, "age_replacement").value(), best);
  }

  @Test
  void replacesOnceTheRepairsAreUsedUp() {
    String unit = UNIT.formatted("at most 2 times") + "replace Renew { cost 5000 }";

    assertClose(
        solved(unit, "run_to_failure").value(),
        (2 * 60 + 5000) / (Gamma.gamma(3.5) / Gamma.gamma(3)));
  }

  @Test
  void repairsAloneHaveNoLongRunUnderARisingHazard() {
    StudyResult study =
        Studies.attempt(
            Studies.model(UNIT.formatted(""), Goal.AVERAGE.line + "strategy run_to_failure"));

    assertThat(study.problems()).anyMatch(it -> it.message().contains("no finite long-run cost"));
  }

  @Test
  void aConstantHazardIsRepairedForHundredsOfLives() {
    String unit = "lifetime exponential(0.5) repair Fix { cost 60 } replace Renew { cost 100 }";

    // Replacing once in 200 failures would add (100 - 60) / 200 to the cost of each.
    assertThat(solved(unit, "run_to_failure").value()).isBetween(30 - 1e-6, 0.5 * (60 + 0.2));
  }

  @Test
  void aTradeInFallsWithTheAge() {
    String unit =
        "lifetime uniform(0, 4) replace Renew { cost (if failed then 900 else 100) + 20 * age }";

    assertClose(
        solved(unit, "age_replacement").value(),
        20 + lowest(age -> (100 + 800 * age / 4) / (age - age * age / 8)));
  }

  @ParameterizedTest
  @EnumSource(Goal.class)
  void storesThePoliciesThatItPriced(Goal goal) {
    String unit =
        """
        step 1 state New state Worn failed state Broken downtime cost 100
        New -> Worn probability min(1, 0.1 + 0.1 * age)
        Worn -> Broken probability min(1, 0.05 * age)
        repair Fix { from Broken to Worn cost 60 takes 0.5 at most 2 times }
        replace Renew { cost if failed then 500 else 200 takes if failed then 2 else 0.5 }
        """;

    StoredPolicies.assertRoundTrip(
        Studies.model(
            unit,
            goal.line
                + "strategy run_to_failure strategy age_replacement strategy block_replacement"));
  }
}
