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
import org.patina.engine.evaluation.Indicator;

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

  @ParameterizedTest
  @EnumSource(Goal.class)
  void aConstantHazardIsRepairedForEver(Goal goal) {
    String rest =
        """
         running cost 7 downtime cost 400 failure { cost 20 }
        replace Renew { cost 100 takes 0.3 } repair Fix { cost 60 takes 0.1 %s }
        """;
    String study = goal.line + "strategy run_to_failure";
    String lifetime = "lifetime exponential(0.5)" + rest.formatted("");
    Result result = best(lifetime, study);
    String states = "state New failed state Broken New -> Broken rate 0.5";
    assertClose(result.value(), best(states + rest.formatted("from Broken to New"), study).value());
    assertClose(
        Studies.indicator(result, Indicator.AVERAGE_COST), (7 + 0.5 * (60 + 20 + 40)) / 1.05);
    assertThat(result.notes()).isEmpty();
    StoredPolicies.assertRoundTrip(Studies.model(lifetime, study));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "weibull(1, 4); 0.25",
        "gamma(shape = 3, scale = 2); 0.5",
        "gamma(shape = 0.5, scale = 2); 0.5",
        "1 + exponential(2); 2",
        "weibull(0.7, 4); 0",
        "lognormal(1, 0.5); 0"
      })
  void endlessRepairsCostWhatTheHazardTendsTo(String law, double hazard) {
    String unit = "lifetime " + law + " running cost 7 repair Fix { cost 60 }";
    Result result = solved(unit, "run_to_failure");
    assertClose(result.value(), 7 + 60 * hazard);
    assertThat(result.notes()).hasSize(hazard == 0 ? 1 : 0);
  }

  @Test
  void onlyThoseThatOutliveTheReplacementsCountInTheLongRun() {
    String unit = "lifetime exponential(0.5) repair Fix { cost 60 } replace Renew { cost 100 }";
    String policy = "policy Late { on failure from age 3: Fix on failure: Renew otherwise: wait }";
    assertClose(best(unit, Goal.AVERAGE.line + policy).value(), 30);
  }

  @Test
  void endlessRepairsThatGetDearerWithAgeAreRefused() {
    String unit = "lifetime exponential(0.5) repair Fix { cost 60 + age }";
    StudyResult study =
        Studies.attempt(Studies.model(unit, Goal.AVERAGE.line + "strategy run_to_failure"));
    assertThat(study.problems()).anyMatch(it -> it.message().contains("does not settle"));
  }

  @Test
  void blockReplacementSaysThatItLeavesTheAgeOutOfTheResponse() {
    String renew = "replace Renew { cost if failed then 900 else 100 }";
    assertThat(solved(UNIT.formatted("") + renew, "block_replacement").notes())
        .anyMatch(note -> note.contains("`Fix` up to some age and `Renew` from then on"));
    assertThat(solved("lifetime weibull(2, 1) " + renew, "block_replacement").notes()).isEmpty();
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
