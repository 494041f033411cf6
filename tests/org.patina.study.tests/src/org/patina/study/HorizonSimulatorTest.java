package org.patina.study;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.patina.engine.blueprint.Circumstances;
import org.patina.engine.blueprint.Factor;
import org.patina.engine.blueprint.Figure;
import org.patina.engine.deterioration.Discount;
import org.patina.engine.evaluation.Indicator;
import org.patina.engine.evaluation.Objective;
import org.patina.engine.policy.Decision;
import org.patina.engine.policy.Guard;
import org.patina.engine.policy.Policy;
import org.patina.simulation.Estimate;
import org.patina.simulation.Event;
import org.patina.simulation.Simulated;
import org.patina.simulation.Simulator;

/** The simulator up to a horizon, against closed forms. No solver of horizons takes part. */
class HorizonSimulatorTest {
  private static final String RUN_OUT = "on failure: Renew otherwise: wait";
  private static final String CLOCK =
      """
      state A state B { running cost 3 } failed state F
      A -> B probability 1 B -> F probability 1 downtime cost 7
      """;
  private static final Figure IF_FAILED = at -> at.failed() ? 1000 : 0;

  private static Result.Subject subject(String component, String rules) {
    return Studies.best(
            "step 1 " + component, "minimize average cost policy Mine { " + rules + " }")
        .subject();
  }

  private static Simulated simulate(
      String component, String rules, int steps, double force, Figure end) {
    Result.Subject it = subject(component, rules);
    return new Simulator(
            it.blueprint(), it.policy(), new Objective.TotalCost(steps, new Discount(force), end))
        .run(CrossCheck.effort(0.01), share -> {});
  }

  private static void assertCovers(Estimate estimate, double expected) {
    assertThat(expected).isBetween(estimate.low(), estimate.high());
    assertThat(estimate.margin()).isLessThan(0.03 * Math.abs(expected));
  }

  @Test
  void aFailureAtTheHorizonIsNotPutRightButCostsAtTheEnd() {
    Simulated it =
        simulate(
            "state A { running cost 2 } failed state F A -> F probability 0.2 replace Renew { cost 100 }",
            RUN_OUT,
            5,
            Math.log(1.1),
            IF_FAILED);
    double annuity = (1 - Math.pow(1.1, -4)) / 0.1;
    assertCovers(it.value(), 2 + (2 + 20) * annuity + 200 * Math.pow(1.1, -5));
    assertCovers(it.indicators().get(Indicator.AVERAGE_COST), (10 + 80) / 5.0);
    assertCovers(it.indicators().get(Indicator.FAILURE_CHANCE), 1 - Math.pow(0.8, 5));
    assertCovers(it.indicators().get(Indicator.FAILURE_RATE), 4 * 0.2 / 5);
    assertThat(it.indicators()).doesNotContainKey(Indicator.CYCLE_LENGTH);
  }

  @Test
  void anExponentialLifeFailsAtItsRateUpToTheHorizon() {
    Simulated it =
        simulate("lifetime exponential(0.5) replace Renew { cost 100 }", RUN_OUT, 3, 0, IF_FAILED);
    assertCovers(it.value(), 150);
    assertCovers(it.indicators().get(Indicator.FAILURE_CHANCE), -Math.expm1(-1.5));
  }

  @Test
  void theEndCostReadsTheWear() {
    Figure level =
        new Figure() {
          @Override
          public double at(Circumstances at) {
            return at.level();
          }

          @Override
          public boolean dependsOn(Factor factor) {
            return true;
          }
        };
    Simulated it =
        simulate(
            "wear gamma(shape = 2 * age, scale = 0.5) fails at 40 levels 4 replace Renew { cost 1 }",
            RUN_OUT,
            6,
            0,
            level);
    assertCovers(it.value(), 6);
  }

  @Test
  void workIsPaidInFullButItsDowntimeStopsAtTheHorizon() {
    Simulated it =
        simulate(CLOCK + "replace Renew { cost 100 takes 5 }", RUN_OUT, 4, 0, Figure.constant(0));
    Studies.assertClose(it.value().value(), 3 + 100 + 2 * 7);
    Studies.assertClose(it.indicators().get(Indicator.AVAILABILITY).value(), 0.5);
  }

  @Test
  void workWhoseLeadTimeOutlastsTheHorizonIsNotPaid() {
    Simulated it = simulate(CLOCK + "replace Renew { cost 100 delay 2 }", RUN_OUT, 4, 0, IF_FAILED);
    Studies.assertClose(it.value().value(), 3 + 1000);
  }

  @Test
  void aRuleSeesTheStepsLeftWithTheOneThatStarts() {
    Result.Subject it = subject(CLOCK + "replace Renew { cost 100 }", RUN_OUT);
    var renew = new Policy.Rule(0, new Decision.Act(it.blueprint().remedies().get(0)));
    var watch = new Policy.Rule(0, new Decision.Monitor());
    var late = new Policy.Rule(0, List.of(new Guard.StepsLeft(1, 1)), new Decision.Monitor());
    var policy =
        new Policy(List.of(List.of(watch), List.of(late, renew), List.of(renew)), List.of());
    List<Event> trace =
        new Simulator(it.blueprint(), policy, new Objective.TotalCost(5, Discount.NONE, IF_FAILED))
            .trace(1);
    assertThat(trace.get(trace.size() - 1))
        .isEqualTo(new Event(5, 2, "reaches the horizon", "F", 3 * 100 + 3 + 1000));
  }
}
