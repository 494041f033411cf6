package org.patina.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.patina.engine.evaluation.Indicator;
import org.patina.engine.forecast.Forecast;
import org.patina.engine.forecast.Item;
import org.patina.engine.forecast.Periods;
import org.patina.engine.forecast.Start;
import org.patina.engine.propagation.Care;
import org.patina.engine.propagation.Forecaster;

/** The forecast, the simulator and the solver reach the same figures by three ways. */
class ForecastAgainstSimulatorTest {
  private static final Care CARE = new Care(1e-3, 400_000, 100_000_000, 0);
  private static final int HISTORIES = Integer.getInteger("patina.histories", 800);

  /** Systems and horizons have forecasts of their own. */
  static List<String> examples() throws IOException {
    Pattern apart = Pattern.compile("(?m)^system |minimize total cost");
    return SolverAgainstSimulatorTest.examples().stream()
        .filter(name -> !apart.matcher(Studies.example(name)).find())
        .toList();
  }

  /** Each kind once, with repairs, lead times and durations. */
  static IntStream seeds() {
    return Studies.seeds(RandomModel.Kind.values().length).map(seed -> seed + 7);
  }

  @ParameterizedTest
  @MethodSource("examples")
  void theyAgreeOnEveryExample(String name) {
    // The dike's search takes seconds, and its published policy has more to it: a repair zone.
    StudyResult study =
        Studies.solve(Studies.example(name).replace("strategy thresholds(zones = 2)", ""));
    for (Result result : study.results()) {
      double cycle =
          Math.min(
              result.indicators().get(Indicator.CYCLE_LENGTH),
              2 * ForecastCheck.forecaster(result, CARE).typicalLife());
      Periods periods =
          ForecastCalendar.of(
                  Optional.empty(), Optional.empty(), study.terms().orElseThrow(), cycle / 2, 0)
              .periods();
      assertThat(ForecastCheck.disagreements(result, Start.NEW, periods, CARE, HISTORIES))
          .as("%s: %s", name, result.name())
          .isEmpty();
    }
    assertLongRun(study.best().orElseThrow());
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void theyAgreeOnRandomModelsFromAnyStart(int seed) {
    String text = ForecastCheck.policiesOf(seed);
    List<Result> results = Studies.attempt(text).results();
    assertThat(results).as(text).isNotEmpty();
    for (Result result : results) {
      Start start =
          List.of(Start.NEW, ForecastCheck.worn(result, 2, 0), ForecastCheck.worn(result, 3.3, 1.3))
              .get((seed + result.line()) % 3);
      assertThat(ForecastCheck.disagreements(result, start, new Periods(1, 8), CARE, HISTORIES))
          .as("%s from %s in %s", result.name(), start, text)
          .isEmpty();
    }
    assertLongRun(results.get(0));
  }

  @Test
  void aStepThatCountsAsFailedIsBookedInItsOwnPeriodsUnlessADateCutsItShort() {
    Result result =
        Studies.best(
            "step 1 state A failed state F A -> F probability 0.4 downtime cost 500 failure { running cost 100 counted from step start } replace Swap { cost 1 takes 0.3 }",
            "minimize average cost policy Mine { every 3: Swap }");
    assertThat(ForecastCheck.disagreements(result, Start.NEW, new Periods(0.25, 7), CARE, 20_000))
        .isEmpty();
  }

  @Test
  void aWrongStartIsCaught() {
    Result result = Studies.named(Studies.solve(Studies.example("carbonation")), "CommonPractice");
    var periods = new Periods(1, 20);
    Forecast computed =
        ForecastCheck.forecaster(result, CARE).forecast(new Start(10, 0, 0, 0), periods);
    assertThat(
            ForecastCheck.disagreements(
                computed,
                ForecastCheck.simulator(result)
                    .forecast(new Start(11, 0, 0, 0), periods, HISTORIES, 1)))
        .isNotEmpty();
  }

  /** The discounted total, or else the late spend per time unit, tends to the solver's value. */
  private static void assertLongRun(Result result) {
    Forecaster forecaster = ForecastCheck.forecaster(result, CARE);
    double force = result.subject().objective().discount().force();
    double until = force > 0 ? 9 / force : 60 * result.indicators().get(Indicator.CYCLE_LENGTH);
    Forecast forecast = forecaster.forecast(Start.NEW, new Periods(until / 2, until));
    double figure =
        force > 0
            ? forecast.expected().presentTotal(Item.SPEND, 1)
            : forecast.expected().in(Item.SPEND, 1) / (until / 2);
    assertThat(figure).as(result.name()).isCloseTo(result.value(), withinPercentage(0.2));
  }
}
