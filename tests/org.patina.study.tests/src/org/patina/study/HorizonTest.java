package org.patina.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.patina.study.Studies.assertClose;
import static org.patina.study.Studies.best;
import static org.patina.study.Studies.indicator;

import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.patina.engine.Refusal;
import org.patina.engine.blueprint.Figure;
import org.patina.engine.component.Component;
import org.patina.engine.deterioration.Discount;
import org.patina.engine.evaluation.Indicator;
import org.patina.engine.evaluation.Objective;
import org.patina.engine.forecast.Item;
import org.patina.engine.forecast.Periods;
import org.patina.engine.forecast.Projection;
import org.patina.engine.horizon.Endgame;
import org.patina.engine.horizon.HorizonPricing;
import org.patina.engine.horizon.Position;
import org.patina.engine.policy.Policy;
import org.patina.engine.search.Enquiry;
import org.patina.engine.solving.Solver;
import org.patina.engine.solving.Strategies;
import org.patina.engine.strategy.Options;
import org.patina.engine.strategy.Strategy;

/** Totals up to a horizon, against closed forms and the long run. */
class HorizonTest {
  private static final String ROLLER =
      """
      step 1
      state Good state Worn { running cost 10 } state Rough { running cost 40 } failed state Stuck
      Good -> Worn probability 0.15 Good -> Stuck probability 0.01
      Worn -> Rough probability 0.25 Worn -> Stuck probability 0.04
      Rough -> Stuck probability 0.3
      inspect Look { cost 15 }
      replace Swap { cost if failed then 900 else 200 }
      """;

  private static final String STEADY = "step 1 state Up failed state Down Up -> Down rate 0.4 ";

  @Test
  void theRollerCostsWhatTheReferenceSays() {
    Result result = best(ROLLER, "minimize total cost over 24 strategy continuous_monitoring");

    assertClose(result.value(), 811.5249361);
    assertThat(result.error()).isZero();
    assertClose(result.startValues().values().iterator().next(), 811.5249361);
    assertThat(result.notes()).anyMatch(it -> it.startsWith("The policy starts to change"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "continuous_monitoring",
        "sequential_inspection",
        "periodic_inspection",
        "run_to_failure"
      })
  void aLongHorizonIsTheLongRun(String strategy) {
    String line =
        " strategy " + strategy + (strategy.endsWith("inspection") ? "(longest = 12)" : "");

    assertClose(
        best(ROLLER, "minimize total cost over 200 at 10% per year" + line).value(),
        best(ROLLER, "minimize discounted cost at 10% per year" + line).value());
    assertClose(
        (best(ROLLER, "minimize total cost over 1320" + line).value()
                - best(ROLLER, "minimize total cost over 1200" + line).value())
            / 120,
        best(ROLLER, "minimize average cost" + line).value());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "continuous_monitoring",
        "sequential_inspection",
        "periodic_inspection",
        "age_replacement"
      })
  void onGammaWearALongHorizonIsTheLongRunToo(String strategy) {
    String wear =
        "step 1 wear gamma(shape = 2 * age, scale = 1) fails at 8 inspect Look { cost 2 } failure { cost 120 } replace Swap { cost 50 }";
    double endless =
        best(wear, "minimize discounted cost at 50% per year strategy " + strategy).value();

    // Both searches place their thresholds on a grid.
    assertThat(
            best(wear, "minimize total cost over 30 at 50% per year strategy " + strategy).value())
        .isCloseTo(endless, within(1e-3 * endless));
  }

  @Test
  void failuresAtARateAreAPoissonProcess() {
    Result result =
        best(
            STEADY + "replace Renew { cost 50 }",
            "minimize total cost over 6 at 10% per year strategy run_to_failure");

    assertClose(result.value(), 50 * 0.4 * (1 - Math.pow(1.1, -6)) / Math.log(1.1));
    assertClose(indicator(result, Indicator.FAILURE_CHANCE), 1 - Math.exp(-0.4 * 6));
    assertThat(indicator(result, Indicator.FAILURE_RATE)).isCloseTo(0.4, within(1e-5));
  }

  /**
   * Up and down in turn, each for an exponential time: the chance of being down is known at every
   * moment.
   */
  @Test
  void aRandomStopAccruesUntilTheHorizon() {
    Result result =
        best(
            STEADY + "downtime cost 100 replace Renew { takes exponential(rate = 1.5) }",
            "minimize total cost over 4 strategy run_to_failure");
    double down = 0.4 / 1.9 * (4 - (1 - Math.exp(-1.9 * 4)) / 1.9);

    assertThat(result.value()).isCloseTo(100 * down, within(result.error()));
    assertThat(result.error()).isLessThan(1e-5 * result.value());
    assertThat(indicator(result, Indicator.AVAILABILITY)).isCloseTo(1 - down / 4, within(1e-5));
  }

  /** With k equal periods the total is (k - 1) C + k c H(T / k), and equal ones are best. */
  @Test
  void minimalRepairsBetweenReplacementsFollowTheHazard() {
    StudyResult study =
        Studies.solve(
            Studies.model(
                "step 1 lifetime weibull(shape = 2, scale = 4) repair Patch { cost 10 } replace Renew { cost if failed then 500 else 10 }",
                "minimize total cost over 12 strategy age_replacement strategy block_replacement"));

    for (Result result : study.results()) {
      assertThat(result.value()).isCloseTo(2 * 10 + 3 * 10 * 1.0, within(result.error() + 1e-7));
      assertThat(result.error()).isLessThan(0.01);
    }
    assertThat(study.results()).hasSize(2);
  }

  @Test
  void theEndCostSeesTheAge() {
    Result result =
        best(
            "step 1 state Up failed state Down Up -> Down probability 0.2 replace Renew { }",
            "minimize total cost over 3 at the end cost age strategy run_to_failure");

    // The last renewal is at step 2, at step 1, or never; a failure at the horizon stays.
    assertClose(result.value(), 0.2 * 1 + 0.2 * 0.8 * 2 + 0.8 * 0.8 * 3);
  }

  @Test
  void theEndCostSeesWearPastFailure() {
    Result result =
        best(
            "step 1 wear gamma(shape = 2 * age, scale = 0.5) fails at 3 failure { noticed 0 } replace Renew { cost 1 }",
            "minimize total cost over 4 at the end cost level policy Leave { on failure: Renew otherwise: wait }");

    assertThat(result.value()).isCloseTo(2 * 4 * 0.5, within(result.error() + 1e-6));
    assertThat(result.error()).isLessThan(1e-3);
  }

  @Test
  void aForecastAddsUpToTheValueLessTheEndCost() {
    Result result =
        best(
            ROLLER.replace("200 }", "200 takes 0.5 delay 1 } downtime cost 300"),
            "minimize total cost over 12 at 5% per year at the end cost 100 strategy sequential_inspection");
    Projection expected =
        pricing(result)
            .forecast(result.subject().policy(), new Position(0, 0, 0, 12), new Periods(5, 12))
            .expected();

    assertClose(expected.presentTotal(Item.SPEND, 2), result.value() - 100 * Math.pow(1.05, -12));
    for (int period = 0; period < 3; period++) {
      int at = period;
      assertClose(
          expected.stopped(at)
              + IntStream.range(0, 4).mapToDouble(it -> expected.chance(it, at)).sum(),
          1);
    }
  }

  @Test
  void aForecastCountsAFailureThatIsNeverFound() {
    Result result =
        best(
            STEADY + "failure { noticed 0 } replace Renew { }",
            "minimize total cost over 3 policy Leave { on failure: Renew otherwise: wait }");
    Projection expected =
        pricing(result)
            .forecast(result.subject().policy(), new Position(0, 0, 0, 3), new Periods(1, 3))
            .expected();

    assertClose(expected.in(Item.FAILURES, 1), Math.exp(-0.4) - Math.exp(-0.8));
    assertClose(indicator(result, Indicator.FAILURE_CHANCE), 1 - Math.exp(-1.2));
  }

  @Test
  void nearTheEndOnlyTheLastStepsCount() {
    Result result = best(ROLLER, "minimize total cost over 24 strategy continuous_monitoring");
    Policy policy = result.subject().policy();

    assertClose(pricing(result).costToGo(policy, new Position(2, 0, 0, 1)), 40);
    assertClose(
        pricing(result).costToGo(policy, new Position(2, 0, 0, 2)), 200 + 0.15 * 10 + 0.01 * 900);
  }

  @Test
  void aShorterPolicyMindsOnlyTheLastSteps() {
    Result result = best(ROLLER, "minimize total cost over 60 strategy sequential_inspection");
    Policy full = result.subject().policy();
    Enquiry question = enquiry(result);
    Predicate<Policy> fits = it -> it.rules().stream().mapToInt(List::size).sum() <= 8;
    Policy shorter = Endgame.shortened(full, question, fits).orElseThrow();

    assertThat(full).matches(fits.negate());
    assertThat(shorter).matches(fits);
    assertThat(question.rate(shorter) * 60).isBetween(result.value(), 1.05 * result.value());
  }

  @Test
  void freeActionsDoNotGoRoundInACircle() {
    String free =
        "step 1 state A state B failed state F A -> B probability 0.5 B -> F probability 0.5 repair Back { from B to A } repair Forth { from A to B } replace Renew { cost 9 }";

    assertClose(best(free, "minimize total cost over 5 strategy continuous_monitoring").value(), 0);
    assertThat(
            Studies.attempt(
                    Studies.model(
                        free.replace("to A }", "to A cost -1 }"),
                        "minimize total cost over 5 strategy continuous_monitoring"))
                .problems())
        .anyMatch(it -> it.message().contains("the total has no limit"));
  }

  @Test
  void tooLongAHorizonIsRefusedAndASearchCanBeCancelled() {
    Result result = best(ROLLER, "minimize total cost over 3 strategy run_to_failure");
    var endless =
        new Enquiry(
            enquiry(result).component(),
            new Objective.TotalCost(100_001, Discount.NONE, Figure.constant(0)));
    Strategy monitoring = Strategies.installed().named("continuous_monitoring").orElseThrow();

    assertThatThrownBy(() -> Solver.solve(monitoring, endless, Options.NONE))
        .isInstanceOf(Refusal.class)
        .hasMessageContaining("100,000");
    Thread.currentThread().interrupt();
    try {
      assertThatThrownBy(() -> Solver.solve(monitoring, enquiry(result), Options.NONE))
          .isInstanceOf(CancellationException.class);
    } finally {
      Thread.interrupted();
    }
  }

  private static Enquiry enquiry(Result result) {
    return new Enquiry(Component.of(result.subject().blueprint()), result.subject().objective());
  }

  private static HorizonPricing pricing(Result result) {
    return enquiry(result).evaluator().horizon();
  }
}
