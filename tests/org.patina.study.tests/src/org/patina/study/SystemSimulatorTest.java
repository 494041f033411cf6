package org.patina.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.patina.engine.Refusal;
import org.patina.engine.evaluation.Indicator;
import org.patina.engine.forecast.Forecast;
import org.patina.engine.forecast.Item;
import org.patina.engine.forecast.Periods;
import org.patina.engine.forecast.SystemRows;
import org.patina.engine.system.GroupPolicy;
import org.patina.lang.value.Values;
import org.patina.model.Study;
import org.patina.simulation.Effort;
import org.patina.simulation.Estimate;
import org.patina.simulation.Event;
import org.patina.simulation.Simulated;
import org.patina.simulation.SystemSimulator;

/** The simulator of systems against closed forms. No solver takes part. */
class SystemSimulatorTest {
  private static final String AVERAGE = "minimize average cost";
  private static final String TEN_PERCENT = "minimize discounted cost at 10% per year";
  private static final String BULB =
      """
      state Lit { running cost 2 } failed state Out Lit -> Out probability 0.1
      failure { cost 5 } replace Swap { cost 20 }""";
  private static final String ON_FAILURE = "All in Out: Swap";

  /** It is Worn after one step, and Out after two. */
  private static final String CLOCK =
      """
      state Lit state Worn failed state Out
      Lit -> Worn probability 1 Worn -> Out probability 1 replace Swap { cost 20 }""";

  private static SystemVariant variant(String unit, String parts, String goal, String rules) {
    Study study = study(unit, parts, goal, rules);
    return SystemVariant.compile(
        study, Values.forStudy(study, Map.of()).get(0), UnaryOperator.identity());
  }

  private static Study study(String unit, String parts, String goal, String rules) {
    return Studies.checked(
            """
            time unit year
            component Unit { step 1 %s }
            system Plant { %s setup cost 100 }
            study Plan of Plant { %s policy Mine { %s } }"""
                .formatted(unit, parts, goal, rules))
        .study("Plan");
  }

  private static SystemSimulator simulator(String unit, String parts, String goal, String rules) {
    Study study = study(unit, parts, goal, rules);
    SystemVariant variant =
        SystemVariant.compile(
            study, Values.forStudy(study, Map.of()).get(0), UnaryOperator.identity());
    return new SystemSimulator(
        variant.question().assembly(),
        PartRules.compile(study.getPolicies().get(0), variant),
        variant.objective());
  }

  private static Simulated simulate(String unit, String parts, String goal, String rules) {
    return simulator(unit, parts, goal, rules).run(CrossCheck.effort(0.01), share -> {});
  }

  private static void assertCovers(Estimate estimate, double expected) {
    assertThat(expected).isBetween(estimate.low(), estimate.high());
    assertThat(estimate.margin()).isLessThan(0.03 * Math.abs(expected));
  }

  @Test
  void failuresInOneStepShareOneSetUp() {
    Simulated it = simulate(BULB, "part All: 5 of Unit", AVERAGE, ON_FAILURE);
    double stops = 1 - Math.pow(0.9, 5);
    assertCovers(it.value(), 10 + 0.5 * 25 + 100 * stops);
    assertCovers(it.figures().get("stops"), stops);
    assertCovers(it.figures().get("setup_cost"), 100 * stops);
    assertCovers(it.indicators().get(Indicator.FAILURE_RATE), 0.5);
    assertCovers(it.indicators().get(Indicator.FAILURE_COST), 2.5);
    assertThat(it.precise()).isTrue();
    assertThat(it.notes()).isEmpty();
  }

  @Test
  void hundredsOfUnitsThatAreNeverAllNewAgain() {
    String unit =
        """
        state Lit state Dim { running cost 3 } failed state Out
        Lit -> Dim probability 0.2 Dim -> Out probability 0.1
        repair Mend { from Out to { Lit: 0.25, Dim: 0.75 } cost 20 }""";
    Simulated it = simulate(unit, "part All: 400 of Unit", AVERAGE, "All in Out: Mend");
    double cycle = 0.25 * 5 + 10;
    assertCovers(it.value(), 400 * (30 + 20) / cycle + 100);
    assertCovers(it.indicators().get(Indicator.REPAIR_COST), 400 * 20 / cycle);
  }

  @Test
  void aStepIsPaidAtItsStartAndAFailureAtItsEnd() {
    Simulated it = simulate(BULB, "part All: 2 of Unit", TEN_PERCENT, ON_FAILURE);
    assertCovers(it.value(), 4 * 11 + (0.2 * 25 + 0.19 * 100) * 10);
  }

  @Test
  void aFailureByRateWaitsForTheStepToEnd() {
    String unit =
        """
        state Lit { running cost 40 } failed state Out Lit -> Out rate 0.8
        failure { running cost 300 } replace Swap { cost 20 }""";
    Simulated it = simulate(unit, "part All: Unit", TEN_PERCENT, ON_FAILURE);
    double force = Math.log(1.1);
    double working = -Math.expm1(-0.8 - force) / (0.8 + force);
    double failed = -Math.expm1(-force) / force - working;
    double fails = -Math.expm1(-0.8);
    assertCovers(it.value(), (40 * working + 300 * failed) * 11 + 120 * fails * 10);
    assertCovers(it.indicators().get(Indicator.FAILURE_COST), 300 * (1 - fails / 0.8));
  }

  @Test
  void aStepThatCountsAsFailedIsPaidAsFailed() {
    String unit = BULB.replace("cost 5", "running cost 500 counted from step start");
    Simulated it = simulate(unit, "part All: Unit", AVERAGE, ON_FAILURE);
    assertCovers(it.value(), 0.9 * 2 + 0.1 * (500 + 120));
    assertCovers(it.indicators().get(Indicator.RUNNING_COST), 1.8);
  }

  @Test
  void anOpportunityIsTakenOnlyAtAStopAndTestsSeeTheStatesAsFound() {
    String rules = "A, B in Out: Swap  B in Lit when stopped if at least 1 A in Out: Swap";
    Simulated it = simulate(BULB, "part A: Unit part B: 3 of Unit", AVERAGE, rules);
    assertCovers(it.indicators().get(Indicator.REPLACEMENT_COST), 20 * (0.4 + 0.1 * 3 * 0.9));
    assertCovers(it.figures().get("stops"), 1 - Math.pow(0.9, 4));
  }

  @Test
  void aPolicyThatRepeatsItselfDoesNotBeatWithTheWindow() {
    assertCovers(simulate(CLOCK, "part All: 3 of Unit", AVERAGE, ON_FAILURE).value(), 160 / 2.0);
  }

  @Test
  void theWarmUpWaitsForAStateThatIsRareButNeverLeft() {
    // One life in 150 ends in a state that is dear and is never left.
    String unit =
        """
        state Lit state Stuck { running cost 50 } failed state Out
        Lit -> Out probability 0.3 Lit -> Stuck probability 0.002 replace Swap { cost 1 }""";
    assertCovers(simulate(unit, "part All: 2 of Unit", AVERAGE, ON_FAILURE).value(), 100);
  }

  @Test
  void theIntervalsCoverAsOftenAsTheyClaim() {
    SystemSimulator simulator = simulator(BULB, "part All: 5 of Unit", AVERAGE, ON_FAILURE);
    double value = 22.5 + 100 * (1 - Math.pow(0.9, 5));
    long missed =
        LongStream.range(0, 40)
            .mapToObj(seed -> simulator.run(new Effort(seed, 0.5, 1_000_000, 1), share -> {}))
            .filter(it -> !it.value().covers(value, 0))
            .count();
    assertThat(missed).isLessThanOrEqualTo(2);
  }

  @Test
  void theNumberOfThreadsChangesNothing() {
    SystemSimulator simulator = simulator(BULB, "part All: 5 of Unit", TEN_PERCENT, ON_FAILURE);
    assertThat(simulator.run(new Effort(3, 0.05, 1_000_000, 3), share -> {}))
        .isEqualTo(simulator.run(new Effort(3, 0.05, 1_000_000, 1), share -> {}));
  }

  @Test
  void aTraceNamesThePart() {
    List<Event> events =
        simulator(CLOCK, "part A: Unit part B: 2 of Unit", AVERAGE, "A, B in Worn, Out: Swap")
            .trace(1);
    assertThat(events).hasSize(200);
    assertThat(events.subList(0, 7))
        .extracting(Event::time, Event::part, Event::what, Event::condition, Event::cost)
        .containsExactly(
            tuple(0.0, "", "starts", "all new", 0.0),
            tuple(1.0, "A", "changes from Lit", "Worn", 0.0),
            tuple(1.0, "B", "one changes from Lit", "Worn", 0.0),
            tuple(1.0, "B", "one changes from Lit", "Worn", 0.0),
            tuple(1.0, "", "stops", "", 100.0),
            tuple(1.0, "A", "Swap in Worn", "Lit", 120.0),
            tuple(1.0, "B", "Swap of 2 in Worn", "Lit", 160.0));
  }

  @Test
  void aFailedUnitThatNoRuleActsOnIsRefused() {
    SystemVariant variant = variant(BULB, "part All: Unit", AVERAGE, ON_FAILURE);
    var idle =
        new SystemSimulator(
            variant.question().assembly(), new GroupPolicy(List.of()), variant.objective());
    assertThatThrownBy(() -> idle.run(CrossCheck.effort(0.1), share -> {}))
        .isInstanceOf(Refusal.class)
        .hasMessageContaining("`All` in `Out`");
  }

  @Test
  void aPeriodThatEndsWithinAStepGetsItsShareOfTheRunningCost() {
    Forecast forecast =
        simulator(
                CLOCK.replace("state Worn", "state Worn { running cost 8 }"),
                "part All: Unit",
                AVERAGE,
                ON_FAILURE)
            .forecast(new Periods(0.75, 3), 200, 1);
    double[] spend = {0, 4, 8 + 120, 8 + 120};
    double[] worn = {0, 1, 0, 1};
    for (int period = 0; period < 4; period++) {
      Studies.assertClose(forecast.expected().total(Item.SPEND, period), spend[period]);
      Studies.assertClose(forecast.expected().chance(1, period), worn[period]);
    }
    Studies.assertClose(forecast.expected().in(SystemRows.STOPS, 2), 1);
    Studies.assertClose(forecast.expected().in(SystemRows.SETUP_COST, 2), 100);
  }
}
