package org.patina.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.patina.engine.Numerals;
import org.patina.engine.forecast.Forecast;
import org.patina.engine.forecast.Item;
import org.patina.engine.forecast.Periods;
import org.patina.engine.forecast.Projection;
import org.patina.engine.forecast.RemainingLife;
import org.patina.engine.forecast.Start;
import org.patina.engine.propagation.Care;
import org.patina.engine.propagation.Forecaster;

/** Forecasts against closed forms. */
class ForecastTest {
  private static final Care CARE = new Care(1e-4, 3_000_000, 100_000_000, 1000);
  private static final String TO_FAILURE = "policy Mine { on failure: Swap otherwise: wait }";

  private static Forecaster forecaster(String component, String policy) {
    return ForecastCheck.forecaster(
        Studies.best(component, "minimize discounted cost at 10% per year\n" + policy), CARE);
  }

  /** The figure is right to a tolerance, and the error that it reports is honest. */
  private static void assertTotals(
      Forecast forecast, Item item, DoubleUnaryOperator exact, double tolerance) {
    for (int period = 0; period < forecast.periods().count(); period++) {
      double end = forecast.periods().end(period);
      assertThat(forecast.expected().total(item, period))
          .as("%s by %s", item, end)
          .isCloseTo(
              exact.applyAsDouble(end),
              within(Math.min(tolerance, forecast.error().most(item) + 1e-9)));
    }
  }

  private static List<Double> byPeriod(Forecast forecast, Item item) {
    return IntStream.range(0, forecast.periods().count())
        .mapToObj(period -> Numerals.rounded(forecast.expected().in(item, period), 9))
        .toList();
  }

  @Test
  void anExponentialLifeFailsAsAPoissonProcess() {
    Forecaster forecaster =
        forecaster("lifetime exponential(0.5) running cost 3 replace Swap { cost 10 }", TO_FAILURE);
    Forecast forecast = forecaster.forecast(Start.NEW, new Periods(1, 10));
    assertTotals(forecast, Item.FAILURES, time -> 0.5 * time, 3e-4);
    assertTotals(forecast, Item.SPEND, time -> 8 * time, 3e-3);
    assertThat(forecast.expected().presentTotal(Item.SPEND, 9))
        .isCloseTo(8 * (1 - Math.pow(1.1, -10)) / Math.log(1.1), within(3e-3));
    for (RemainingLife life :
        List.of(
            forecaster.untilFailure(new Start(0, 0, 7, 2)),
            forecaster.untilReplacement(Start.NEW).orElseThrow())) {
      assertThat(life.mean().orElseThrow()).isCloseTo(2, within(1e-3));
      assertThat(life.percentiles())
          .hasSize(7)
          .allSatisfy(
              (percent, time) ->
                  assertThat(time).isCloseTo(-2 * Math.log1p(-percent / 100.0), within(2e-3)));
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "lifetime gamma(2, 1)",
        "state A state B failed state F A -> B rate 1 B -> F rate 1",
        "state A state B state C failed state F A -> B rate 1 B -> C rate 1e9 C -> F rate 1"
      })
  void anErlangLifeHasItsRenewalFunction(String wearing) {
    Forecast forecast =
        forecaster(wearing + " replace Swap { cost 1 }", TO_FAILURE)
            .forecast(Start.NEW, new Periods(0.5, 6));
    assertTotals(
        forecast, Item.REPLACEMENTS, time -> time / 2 - (1 - Math.exp(-2 * time)) / 4, 2e-4);
  }

  @Test
  void aTwoStateUnitHasItsAvailability() {
    Forecast forecast =
        forecaster(
                "lifetime exponential(1) downtime cost 50 replace Swap { cost 1 takes exponential(3) }",
                TO_FAILURE)
            .forecast(Start.NEW, new Periods(0.25, 2));
    for (int period = 0; period < 8; period++) {
      double down = (1 - Math.exp(-4 * forecast.periods().end(period))) / 4;
      assertThat(forecast.expected().stopped(period)).isCloseTo(down, within(2e-4));
      assertThat(forecast.expected().chance(0, period)).isCloseTo(1 - down, within(2e-4));
    }
    assertTotals(
        forecast,
        Item.DOWNTIME_COST,
        time -> 50 * (time - (1 - Math.exp(-4 * time)) / 4) / 4,
        5e-3);
  }

  @ParameterizedTest
  @ValueSource(strings = {"at age 3", "every 3"})
  void minimalRepairsFollowTheCumulativeHazardAndTheTimerKeepsItsDate(String timer) {
    Forecast forecast =
        forecaster(
                "lifetime weibull(2, 2) repair Fix { cost 1 } replace Swap { cost 5 }",
                "policy Mine { on failure: Fix otherwise: wait " + timer + ": Swap }")
            .forecast(Start.NEW, new Periods(1, 7));
    assertTotals(
        forecast,
        Item.REPAIRS,
        time -> 2.25 * Math.floor(time / 3) + Math.pow(time % 3 / 2, 2),
        2e-3);
    assertThat(byPeriod(forecast, Item.REPLACEMENTS))
        .containsExactly(0.0, 0.0, 1.0, 0.0, 0.0, 1.0, 0.0);
  }

  @Test
  void anInspectionOnAPeriodsEndBelongsToItAndAShortStopPushesTheNextOneOut() {
    String component =
        "lifetime 50 + exponential(1) downtime cost 900 inspect Look { cost 1 takes %s } replace Swap { cost 5 }";
    String policy = "policy Mine { on failure: Swap otherwise: Look after 0.3 }";
    var periods = new Periods(0.1 + 0.2, 1.2);
    Forecast instant = forecaster(component.formatted(0), policy).forecast(Start.NEW, periods);
    Forecast stopping = forecaster(component.formatted(1e-6), policy).forecast(Start.NEW, periods);
    assertThat(byPeriod(instant, Item.INSPECTIONS)).containsExactly(1.0, 1.0, 1.0, 1.0);
    assertThat(byPeriod(stopping, Item.INSPECTIONS)).containsExactly(1.0, 0.0, 1.0, 1.0);
    assertThat(List.of(stopping.expected().stopped(0), stopping.expected().stopped(1)))
        .containsExactly(1.0, 0.0);
  }

  @Test
  void inspectionsKeepTheirDatesThoughTheWearIsSpreadOverManyPoints() {
    // Failures are too rare to shift one inspection in a million.
    Forecast forecast =
        forecaster(
                "wear gamma(shape = 20 * age, scale = 0.05) fails at 5 inspect Look { cost 1 } replace Swap { cost 20 }",
                "policy Mine { below 3.3: Look after 0.5 otherwise: Swap }")
            .forecast(Start.NEW, new Periods(1, 8));
    assertThat(forecast.expected().total(Item.INSPECTIONS, 7)).isCloseTo(16, within(1e-5));
  }

  @Test
  void aWarrantyEndsAtItsOwnAge() {
    // Failures come at rate 1, and one is charged if none came in the 1.3 years before it.
    Forecast forecast =
        forecaster(
                "lifetime exponential(1) replace Swap { cost if age < 1.3 then 0 else 1 }",
                TO_FAILURE)
            .forecast(Start.NEW, new Periods(3, 3));
    assertTotals(forecast, Item.SPEND, time -> Math.exp(-1.3) * (time - 1.3), 1e-4);
  }

  @Test
  void aLongStopsPresentValueIsSplitAtThePeriodsEnd() {
    Forecast forecast =
        forecaster(
                "lifetime 50 + exponential(1) downtime cost 100 replace Swap { cost 1 takes 1 }",
                "policy Mine { at age 0.7: Swap }")
            .forecast(Start.NEW, new Periods(1, 8));
    assertThat(forecast.expected().presentIn(Item.DOWNTIME_COST, 0))
        .isCloseTo(100 * (Math.pow(1.1, -0.7) - 1 / 1.1) / Math.log(1.1), within(1e-2));
  }

  @Test
  void aChainOfStepsIsExact() {
    Forecast forecast =
        forecaster(
                "step 1 state A { running cost 2 } failed state F A -> F probability 0.2 replace Swap { cost 10 }",
                TO_FAILURE)
            .forecast(Start.NEW, new Periods(1, 8));
    assertTotals(forecast, Item.SPEND, time -> 4 * time, 1e-9);
    // Running is paid at a step's start, and a failure at its end.
    assertThat(forecast.expected().presentIn(Item.SPEND, 2))
        .isCloseTo(2 / 1.21 + 2 / 1.331, within(1e-9));
  }

  @Test
  void theRuleOfTheStartFiresNowAndWhatIsOverdueIsDoneNow() {
    Forecaster forecaster =
        forecaster(
            "state A state B failed state F A -> B rate 0.5 B -> F rate 1e-9 inspect Look { cost 1 } replace Swap { cost 10 } failure { cost 7 }",
            "policy Mine { in A: Look after 2 otherwise: Swap at age 9: Swap }");
    var soon = new Periods(0.001, 0.001);
    assertThat(forecaster.forecast(new Start(1, 0, 1, 0), soon).expected().total(Item.SPEND, 0))
        .isCloseTo(10, within(1e-9));
    assertThat(forecaster.forecast(new Start(0, 0, 12, 0), soon).expected().total(Item.SPEND, 0))
        .isCloseTo(10, within(1e-9));
    Projection failed = forecaster.forecast(new Start(2, 0, 1, 0), soon).expected();
    assertThat(failed.total(Item.SPEND, 0)).isCloseTo(17, within(1e-9));
    assertThat(failed.total(Item.FAILURES, 0)).isCloseTo(0, within(1e-9));
    assertThat(forecaster.forecast(new Start(0, 0, 3, 3), soon).expected().total(Item.SPEND, 0))
        .isCloseTo(1 + 10 * (1 - Math.exp(-1.5)), within(1e-6));
    assertThat(
            byPeriod(
                forecaster.forecast(new Start(0, 0, 3, 1.25), new Periods(0.5, 1.5)),
                Item.INSPECTIONS))
        .containsExactly(0.0, 1.0, 0.0);
  }

  @Test
  void theChanceOfFailingWeighsWhatHasNotShown() {
    String component =
        "lifetime weibull(2, 4) failure { noticed %s running cost 90 } replace Swap { cost 1 }";
    var start = new Start(0, 0, 3, 2);
    DoubleUnaryOperator survival = age -> Math.exp(-(age * age - 1) / 16);
    for (double noticed : new double[] {1, 0.6}) {
      double hidden = (1 - noticed) * (1 - survival.applyAsDouble(3));
      double median =
          forecaster(component.formatted(noticed), "policy Mine { at age 9: Swap }")
              .untilFailure(start)
              .percentiles()
              .get(50);
      assertThat(survival.applyAsDouble(3 + median) / (survival.applyAsDouble(3) + hidden))
          .isCloseTo(0.5, within(1e-5));
    }
  }

  @Test
  void exponentialStepsOfWearCrossTheLimitAfterAPoissonNumber() {
    RemainingLife life =
        forecaster(
                "step 1 wear gamma(shape = age, scale = 0.5) fails at 3 replace Swap { cost 1 }",
                TO_FAILURE)
            .untilFailure(new Start(0, 1, 0, 0));
    assertThat(life.mean().orElseThrow()).isCloseTo(1 + 4, within(1e-8));
    assertThat(life.percentiles().values()).containsExactly(2.0, 3.0, 4.0, 5.0, 6.0, 8.0, 9.0);
  }

  @Test
  void aLifeThatMayNeverEndHasNoMean() {
    Forecaster forecaster =
        forecaster(
            "state A state Safe failed state F A -> Safe rate 0.4 A -> F rate 0.6 replace Swap { cost 1 }",
            TO_FAILURE);
    for (RemainingLife life :
        List.of(
            forecaster.untilFailure(Start.NEW),
            forecaster.untilReplacement(Start.NEW).orElseThrow())) {
      assertThat(life.mean()).isEmpty();
      assertThat(life.beyond()).isCloseTo(0.4, within(1e-6));
      assertThat(life.percentiles()).containsOnlyKeys(5, 10, 25, 50);
      assertThat(life.percentiles().get(50)).isCloseTo(Math.log(6), within(2e-3));
    }
  }

  @Test
  void aFleetIsTheSumOfItsAssets() {
    Forecaster forecaster =
        ForecastCheck.forecaster(
            Studies.solve(Studies.example("carbonation")).best().orElseThrow(), CARE);
    Map<Start, Double> fleet = new LinkedHashMap<>();
    IntStream.range(0, 18)
        .forEach(level -> fleet.put(new Start(level, 0, 9, level % 4), 1000.0 + level));
    var periods = new Periods(1, 20);
    Projection whole = forecaster.forecast(fleet, periods).expected();
    double sum =
        fleet.entrySet().stream()
            .mapToDouble(
                it ->
                    it.getValue()
                        * forecaster
                            .forecast(it.getKey(), periods)
                            .expected()
                            .total(Item.SPEND, 19))
            .sum();
    assertThat(whole.total(Item.SPEND, 19)).isCloseTo(sum, withinPercentage(1e-7));
  }

  @Test
  void whatIsOutOfReachIsSimulatedAndSaysSo() {
    StudyResult study =
        Studies.solve(
            Studies.model(
                "lifetime exponential(0.5) replace Swap { cost 10 }",
                "minimize average cost " + TO_FAILURE));
    ForecastStudy answer =
        ForecastStudy.of(
            study,
            study.best().orElseThrow(),
            ForecastQuestion.USUAL,
            new Care(1e-4, 10, 10, 4000));
    Forecast forecast = answer.forecast();
    int last = forecast.periods().count() - 1;
    assertThat(forecast.histories()).isEqualTo(4000);
    assertThat(forecast.expected().total(Item.SPEND, last))
        .isCloseTo(
            5 * forecast.periods().until(), within(forecast.error().total(Item.SPEND, last)));
    assertThat(answer.lives().orElseThrow().replacementSimulated()).isTrue();
    RemainingLife life = answer.lives().orElseThrow().untilReplacement().orElseThrow();
    assertThat(life.mean().orElseThrow()).isCloseTo(2, within(life.error()));
  }
}
