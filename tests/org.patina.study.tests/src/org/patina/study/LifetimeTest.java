package org.patina.study;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.EnumMap;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;
import org.apache.commons.math3.special.Erf;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.patina.engine.evaluation.Indicator;

/** Lifetimes against the renewal formulas of Barlow and Proschan. */
class LifetimeTest {
  private static final String SWAP = " replace Swap { cost 1 } failure { cost 9 }";
  private static final GaussIntegrator GAUSS = new GaussIntegratorFactory().legendre(8, 0, 1);

  private record Life(String law, DoubleUnaryOperator survival, double end) {
    @Override
    public String toString() {
      return law;
    }

    /** The discounted time alive up to an age. */
    double alive(double age, double force) {
      return integral(t -> survival.applyAsDouble(t) * Math.exp(-force * t), Math.min(age, end));
    }

    double value(double age, Goal goal) {
      double force = goal == Goal.DISCOUNTED ? Goal.FORCE_OF_INTEREST : 0;
      double alive = alive(age, force);
      double planned = survival.applyAsDouble(age) * Math.exp(-force * age);
      double failed = 1 - planned - force * alive;
      return (planned + 10 * failed) / (force > 0 ? force * alive : alive);
    }
  }

  private static double integral(DoubleUnaryOperator function, double to) {
    double width = to / 120;
    return IntStream.range(0, 120)
        .mapToDouble(i -> width * GAUSS.integrate(x -> function.applyAsDouble((i + x) * width)))
        .sum();
  }

  private static double tail(double z) {
    return Erf.erfc(z / Math.sqrt(2)) / 2;
  }

  static Stream<Arguments> lives() {
    return Stream.of(
            new Life("exponential(0.25)", t -> Math.exp(-t / 4), 150),
            new Life("weibull(3, 5)", t -> Math.exp(-Math.pow(t / 5, 3)), 20),
            new Life("uniform(2, 6)", t -> Math.max(0, Math.min(1, (6 - t) / 4)), 6),
            new Life("gamma(3, 2)", t -> Math.exp(-t / 2) * (1 + t / 2 + t * t / 8), 90),
            new Life("lognormal(1.5, 0.4)", t -> tail((Math.log(t) - 1.5) / 0.4), 80),
            new Life("gompertz(0.02, 0.7)", t -> Math.exp(-0.02 * Math.expm1(0.7 * t)), 12),
            new Life("normal(5, 2)", t -> tail((t - 5) / 2) / tail(-2.5), 22))
        .flatMap(
            life -> Stream.of(Goal.AVERAGE, Goal.DISCOUNTED).map(it -> Arguments.of(life, it)));
  }

  @ParameterizedTest
  @MethodSource("lives")
  void everyLawMatchesItsIntegral(Life life, Goal goal) {
    StudyResult study =
        Studies.solve(
            Studies.model(
                "lifetime " + life.law() + SWAP,
                goal.line
                    + "strategy run_to_failure strategy age_replacement"
                    + " policy Mine { at age 3: Swap }"));

    Studies.assertClose(
        Studies.named(study, "run_to_failure").value(), life.value(life.end(), goal));
    Studies.assertClose(Studies.named(study, "Mine").value(), life.value(3, goal));
    double low = 0.1;
    double high = life.law().startsWith("exponential") ? life.end() : 6;
    for (int round = 0; round < 50; round++) {
      double third = (high - low) / 3;
      boolean left = life.value(low + third, goal) < life.value(high - third, goal);
      high -= left ? third : 0;
      low += left ? 0 : third;
    }
    Studies.assertClose(Studies.named(study, "age_replacement").value(), life.value(low, goal));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "exponential(0.25); 9; 2.5",
        "weibull(0.5, 2); 9; 2.5",
        "weibull(0.2, 1); 11; 0.1",
        "gamma(0.25, 8); 9; 5",
        "uniform(1, 7); 0; 0.25",
        "gamma(5, 1); 0; 0.2",
        "gamma(2, 1); 1; 1"
      })
  void runsToFailureWhereReplacingEarlyNeverPays(String law, double damage, double cost) {
    Result result =
        Studies.best(
            "lifetime " + law + " replace Swap { cost 1 } failure { cost " + damage + " }",
            Goal.AVERAGE.line + "strategy age_replacement");

    Studies.assertClose(result.value(), cost);
    assertThat(result.rules()).containsExactly("on failure: Swap", "otherwise: wait");
  }

  @Test
  void everyIndicatorOfAHiddenFailure() {
    Result result =
        Studies.best(
            """
            lifetime uniform(0, 10) running cost 2 * age downtime cost 100
            failure { cost 50 running cost 30 noticed 0.25 }
            inspect Look { cost 3 takes 0.1 } replace Swap { cost 7 takes 0.5 }
            """,
            Goal.AVERAGE.line + "policy Mine { at age 4: Look then Swap }");

    // Of the 40% that fail, a quarter show; the others lie failed for 2 years in the mean.
    double cycle = 3.2 + 0.6 + 0.9 * 0.1 + 0.5;
    double running = 16 - 2 * 64 / 30.0;
    Map<Indicator, Double> expected = new EnumMap<>(Indicator.class);
    expected.put(Indicator.AVAILABILITY, 3.2 / cycle);
    expected.put(Indicator.AVERAGE_COST, (running + 2.7 + 7 + 38 + 59) / cycle);
    expected.put(Indicator.RUNNING_COST, running / cycle);
    expected.put(Indicator.INSPECTION_COST, 2.7 / cycle);
    expected.put(Indicator.REPAIR_COST, 0.0);
    expected.put(Indicator.REPLACEMENT_COST, 7 / cycle);
    expected.put(Indicator.FAILURE_COST, 38 / cycle);
    expected.put(Indicator.DOWNTIME_COST, 59 / cycle);
    expected.put(Indicator.FAILURE_RATE, 0.4 / cycle);
    expected.put(Indicator.CYCLE_LENGTH, cycle);
    expected.put(Indicator.EXPECTED_LIFE, 3.8);
    expected.put(Indicator.UPTIME, 3.2);
    expected.put(Indicator.INSPECTIONS, 0.9);
    expected.put(Indicator.FAILURE_CHANCE, 0.4);
    assertThat(expected).containsOnlyKeys(Indicator.values());
    expected.forEach(
        (name, value) -> Studies.assertClose(name.key(), Studies.indicator(result, name), value));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        // 40% fail before the order and wait 2 years; 20% fail during the lead time and wait 1.
        "delay 2; 4.2; 1.0; 0; 0.6",
        "delay 2 idle; 3.2; 0; 2; 0.4"
      })
  void aLeadTimeRunsOrIdles(String delay, double up, double down, double idle, double failures) {
    Result result =
        Studies.best(
            "lifetime uniform(0, 10) downtime cost 100 failure { cost 50 running cost 30 }"
                + (" replace Swap { cost 7 " + delay + " }"),
            Goal.AVERAGE.line + "policy Mine { at age 4: Swap }");

    Studies.assertClose(
        result.value(), (7 + 50 * failures + 30 * down + 100 * idle) / (up + down + idle));
  }

  static Stream<Arguments> twins() {
    return Stream.of(
            "failure { cost 9 }",
            "failure { cost 9 running cost 40 noticed 0.3 }",
            "step 0.5 failure { cost 9 running cost 40 noticed 0.3 noticed later 0.2 }",
            "step 0.5 failure { cost 9 running cost 40 noticed 0 noticed later 1 }")
        .flatMap(
            failure ->
                Stream.of(
                        "at age 3: Swap",
                        "at age 3: Look then Swap",
                        "on failure: Swap otherwise: wait",
                        "on failure: Swap otherwise: Look after 1.5",
                        "at age 4: Swap on failure: Swap otherwise: Look after 1.5")
                    .map(rules -> Arguments.of(failure, rules)));
  }

  /** Graphs are checked against dense matrices, so a twin carries that check over. */
  @ParameterizedTest
  @MethodSource("twins")
  void anExponentialLifeIsAGraphOfTwoStates(String failure, String rules) {
    String rest =
        " running cost 2 downtime cost 90 inspect Look { cost 1 takes 0.1 }"
            + " replace Swap { cost 5 takes 0.2 delay 0.7 } "
            + failure;
    String study = Goal.DISCOUNTED.line + "policy Mine { " + rules + " }";

    Result life = Studies.best("lifetime exponential(0.4)" + rest, study);
    Result graph = Studies.best("state Up failed state Down Up -> Down rate 0.4" + rest, study);

    Studies.assertClose(life.value(), graph.value());
    assertThat(life.indicators().keySet()).isEqualTo(graph.indicators().keySet());
    graph
        .indicators()
        .forEach((name, it) -> Studies.assertClose(name.key(), Studies.indicator(life, name), it));
  }

  @Test
  void theStepOfAFailureMayCountAsFailed() {
    Result result =
        Studies.best(
            "lifetime uniform(0, 4) step 1 failure { counted from step start }" + " replace Swap",
            Goal.AVAILABILITY.line + "strategy run_to_failure");

    Studies.assertClose(result.value(), 1.5 / 2);
  }

  @Test
  void usageTiesInterestToTheCalendar() {
    String text =
        """
        time unit km
        component Tyre {
          used 20000 km per year lifetime exponential(1 / 50000) replace Swap { cost 100 }
        }
        study Plan of Tyre { minimize discounted cost at 8% per year strategy run_to_failure }
        """;

    Studies.assertClose(
        Studies.solve(text).best().orElseThrow().value(), 100 * 0.4 / Goal.FORCE_OF_INTEREST);
    Studies.assertClose(
        Studies.solve(text.replace("unit km", "unit hour").replace("20000 km", "4000 hours"))
            .best()
            .orElseThrow()
            .value(),
        100 * 0.08 / Goal.FORCE_OF_INTEREST);
  }
}
