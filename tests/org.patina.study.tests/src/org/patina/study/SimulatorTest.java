package org.patina.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.patina.study.Studies.best;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.apache.commons.math3.special.Gamma;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.patina.engine.evaluation.Indicator;
import org.patina.simulation.Effort;
import org.patina.simulation.Estimate;
import org.patina.simulation.Event;
import org.patina.simulation.MonteCarlo;
import org.patina.simulation.Simulated;

/** The simulator against closed forms. */
class SimulatorTest {
  private static final String AVERAGE = "minimize average cost\n";
  private static final String RUN_OUT = "policy Mine { on failure: Renew otherwise: wait }";
  private static final String TEN_PERCENT = "minimize discounted cost at 10% per year\n";
  private static final double FORCE = Math.log(1.1);
  private static final String SUDDEN = "lifetime exponential(0.5) replace Renew { cost 100 }";

  /** It is only ever repaired, so it has no cycles. */
  private static final String PATCHED =
      "state Up failed state Down Up -> Down rate 0.5 repair Mend { from Down to Up cost 30 takes 0.5 }";

  private static final String PATCHING = "policy Mine { in Up: wait otherwise: Mend }";

  private static Simulated simulate(String component, String study) {
    return CrossCheck.simulate(best(component, study), 0.01);
  }

  private static void assertCovers(Estimate estimate, double expected) {
    assertThat(expected).isBetween(estimate.low(), estimate.high());
    assertThat(estimate.margin()).isLessThan(0.03 * Math.abs(expected));
  }

  @Test
  void aLifeThatRunsOutCostsOneRenewalPerMeanLife() {
    Simulated it =
        simulate(
            "lifetime weibull(2, 10) downtime cost 7 replace Renew { cost 100 takes exponential(2) }",
            AVERAGE + RUN_OUT);
    double life = 10 * Gamma.gamma(1.5);
    assertCovers(it.value(), 103.5 / (life + 0.5));
    assertCovers(it.indicators().get(Indicator.EXPECTED_LIFE), life);
    assertCovers(it.indicators().get(Indicator.AVAILABILITY), life / (life + 0.5));
    assertThat(it.precise()).isTrue();
    assertThat(it.value().margin()).isLessThanOrEqualTo(0.01 * it.value().value());
  }

  @Test
  void thePercentilesAreThoseOfTheCostOfACycle() {
    Simulated.Percentiles costs =
        simulate(SUDDEN + " running cost 50", AVERAGE + RUN_OUT).cycleCosts().orElseThrow();
    assertThat(costs.low()).isCloseTo(100 - 100 * Math.log(0.95), withinPercentage(1));
    assertThat(costs.median()).isCloseTo(100 - 100 * Math.log(0.5), withinPercentage(2));
    assertThat(costs.high()).isCloseTo(100 - 100 * Math.log(0.05), withinPercentage(3));
  }

  @Test
  void suddenFailuresAreDiscountedAsAnEvenStream() {
    assertCovers(simulate(SUDDEN, TEN_PERCENT + RUN_OUT).value(), 50 / FORCE);
  }

  @Test
  void blockReplacementAddsItsOwnCostToThatOfSuddenFailures() {
    String block = "policy Mine { every 4: Renew }";
    Simulated it = simulate(SUDDEN, AVERAGE + block);
    assertCovers(it.value(), 50 + 100 / 4.0);
    assertCovers(it.indicators().get(Indicator.FAILURE_CHANCE), 2 / 3.0);
    assertCovers(
        simulate(SUDDEN, TEN_PERCENT + block).value(), 50 / FORCE + 100 / Math.expm1(4 * FORCE));
  }

  @Test
  void aPolicyThatNeverReplacesHasALongRunButNoCycles() {
    Simulated it = simulate(PATCHED, AVERAGE + PATCHING);
    assertCovers(it.value(), 30 / 2.5);
    assertThat(it.indicators())
        .containsKey(Indicator.FAILURE_RATE)
        .doesNotContainKey(Indicator.CYCLE_LENGTH);
    assertThat(it.cycleCosts()).isEmpty();
    assertThat(it.notes()).singleElement().asString().contains("no cycles");
    double toFailure = 0.5 / (0.5 + FORCE);
    assertCovers(
        simulate(PATCHED, TEN_PERCENT + PATCHING).value(),
        30 * toFailure / (1 - toFailure * Math.exp(-0.5 * FORCE)));
  }

  @Test
  void historiesThatPartForGoodAreWeighedByTheirChances() {
    String forks =
        "state New state Cheap { running cost 10 } state Dear { running cost 20 } failed state Gone New -> Cheap rate 3 New -> Dear rate 1 New -> Gone rate 4 replace Renew { cost 5 }";
    assertCovers(simulate(forks, AVERAGE + RUN_OUT).value(), 12.5);
  }

  @Test
  void aComponentThatMayNeverFailHasItsChanceOnlyOnce() {
    // The hazard adds up to 1, and interest is too low to tell when: e - 1 failures are expected.
    Result fading =
        best(
            "state Up failed state Down Up -> Down rate exp(-age) replace Renew { cost 100 }",
            "minimize discounted cost at 0.001% per year " + RUN_OUT);
    assertCovers(CrossCheck.simulate(fading, 0.02).value(), 100 * (Math.E - 1));
  }

  @Test
  void minimalRepairsComeAtTheHazardRate() {
    // Barlow and Hunter: (c H(T) + C) / T.
    assertCovers(
        simulate(
                "lifetime weibull(2, 3) repair Mend { cost 10 } replace Renew { cost 50 }",
                AVERAGE + "policy Mine { on failure: Mend otherwise: wait every 6: Renew }")
            .value(),
        (10 * 4 + 50) / 6.0);
  }

  @Test
  void aRateThatAgesGivesItsLifetime() {
    String graph =
        "state Up failed state Down Up -> Down rate hazard(weibull(3, 10), age) replace Renew { cost 100 }";
    assertCovers(simulate(graph, AVERAGE + RUN_OUT).value(), 10 / Gamma.gamma(4 / 3.0));
  }

  @Test
  void gammaWearOfShapeOneTakesAPoissonNumberOfStepsToFail() {
    String wear =
        "step 1 wear gamma(shape = age, scale = 0.5) fails at 2 replace Renew { cost 100 }";
    assertCovers(simulate(wear, AVERAGE + RUN_OUT).value(), 100 / (1 + 2 / 0.5));
  }

  @Test
  void aHiddenFailureLastsUntilItIsFound() {
    Simulated it =
        simulate(
            "lifetime exponential(0.1) failure { noticed 0 } inspect Test { cost 1 } replace Renew { cost 5 }",
            "maximize availability policy Mine { on failure: Renew otherwise: Test after 1 }");
    double availability = -Math.expm1(-0.1) / 0.1;
    assertCovers(it.value(), availability);
    assertThat(it.value().margin()).isLessThanOrEqualTo(0.01 * (1 - it.value().value()));
  }

  @Test
  void aCostlyFailureThatWasNeverSeenStaysInTheInterval() {
    Result rare =
        best(
            "lifetime exponential(1e-9) failure { cost 1e11 } replace Renew { cost 100 }",
            AVERAGE + "policy Mine { at age 1: Renew }");
    Simulated it =
        SimulationStudy.simulator(rare).run(new Effort(1, 0.01, 100_000, 2), share -> {});
    assertThat(it.indicators().get(Indicator.FAILURE_RATE).value()).isZero();
    assertThat(it.value().high()).isGreaterThan(200);
    assertThat(it.precise()).isFalse();
    assertThat(it.notes()).singleElement().asString().contains("budget", "Failures seen: 0");
  }

  @Test
  void theIntervalCoversTheTruthAsOftenAsItSays() {
    MonteCarlo simulator = SimulationStudy.simulator(best(SUDDEN, AVERAGE + RUN_OUT));
    long missed =
        IntStream.range(0, 100)
            .mapToObj(seed -> simulator.run(new Effort(seed, 0.1, 20_000, 1), share -> {}))
            .filter(it -> !it.value().covers(50, 0))
            .count();
    assertThat(missed).isLessThanOrEqualTo(4);
  }

  @ParameterizedTest
  @ValueSource(strings = {"policy Mine { at age 3: Renew }", "policy Mine { every 3: Renew }"})
  void theSeedAloneFixesTheResult(String policy) {
    MonteCarlo simulator =
        SimulationStudy.simulator(
            best(
                "state Up { running cost age } failed state Down Up -> Down rate age / 9 replace Renew { cost 9 }",
                AVERAGE + policy));
    Simulated alone = simulator.run(new Effort(7, 0.005, 1_000_000, 1), share -> {});
    assertThat(simulator.run(new Effort(7, 0.005, 1_000_000, 5), share -> {})).isEqualTo(alone);
    assertThat(simulator.run(new Effort(8, 0.005, 1_000_000, 1), share -> {})).isNotEqualTo(alone);
  }

  @Test
  void progressRisesToOneAndAnInterruptEndsTheRun() {
    MonteCarlo simulator = SimulationStudy.simulator(best(SUDDEN, AVERAGE + RUN_OUT));
    List<Double> shares = new ArrayList<>();
    simulator.run(Effort.USUAL, shares::add);
    assertThat(shares).isSorted().endsWith(1.0);
    assertThatThrownBy(
            () -> simulator.run(Effort.USUAL, share -> Thread.currentThread().interrupt()))
        .isInstanceOf(CancellationException.class);
    assertThat(Thread.interrupted()).isTrue();
  }

  @Test
  void aTraceTellsWhatHappensInOrder() {
    Result sure =
        best(
            """
            step 1 state New { running cost 2 } failed state Gone New -> Gone probability 1
            failure { noticed 0 running cost 3 } downtime cost 10
            inspect Look { cost 4 } replace Renew { cost 50 takes 1 }
            """,
            AVERAGE + "policy Mine { in New: Look after 3 otherwise: Renew }");
    assertThat(SimulationStudy.simulator(sure).trace(1))
        .startsWith(
            new Event(0, 0, "starts", "New", 0),
            new Event(1, 1, "fails unnoticed", "Gone", 2),
            new Event(3, 3, "Look finds the condition", "Gone", 12),
            new Event(3, 3, "Renew starts", "Gone", 62),
            new Event(4, 0, "Renew is done", "New", 72))
        .endsWith(new Event(12, 0, "Renew is done", "New", 216));
  }
}
