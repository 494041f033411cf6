package org.patina.study;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Odd but valid models get finite answers under every objective. */
class DegenerateModelTest {
  private static final String TWO = "state New failed state Broken ";
  private static final String THREE = "state New state Worn failed state Broken ";
  private static final String ACTIONS =
      " downtime cost 500 inspect Look { cost 1 takes 0.01 } replace Swap { cost 10 takes 0.1 }";

  static Stream<Arguments> models() {
    return Stream.of(
            THREE + "New -> Worn rate 1 Worn -> Broken rate 1 inspect Look replace Swap",
            THREE + "New -> Worn rate 1 Worn -> Broken rate 1 inspect Look replace Swap { cost 3 }",
            THREE
                + "New -> Worn rate 1 Worn -> Broken rate 1 failure { cost 5 } inspect Look replace Swap",
            THREE
                + "New -> Worn rate 1 Worn -> Broken rate 1 inspect Look replace Swap { cost -3 }",
            THREE + "New -> Worn rate 1 New -> Broken rate 1" + ACTIONS,
            THREE + "New -> Worn rate 1 Worn -> Broken rate 0" + ACTIONS,
            THREE + "New -> Worn rate 1e9 Worn -> Broken rate 1" + ACTIONS,
            THREE + "New -> Worn rate 1e-9 Worn -> Broken rate 1" + ACTIONS,
            THREE + "New -> Worn rate 1e6 Worn -> New rate 1e6 Worn -> Broken rate 1e-3" + ACTIONS,
            THREE + "step 1 New -> Worn probability 1 Worn -> New probability 1" + ACTIONS,
            THREE + "step 1 New -> Worn probability 1 Worn -> Broken probability 1" + ACTIONS,
            THREE + "step 1 New -> Worn probability 1e-9 Worn -> Broken probability 1" + ACTIONS,
            THREE + "New -> Worn rate 1 Worn -> Broken rate 1 failure { noticed 0 }" + ACTIONS,
            THREE
                + "New -> Worn rate 1 Worn -> Broken rate 1 inspect Look { cost 1 }"
                + " repair Mend { from Worn, Broken to Worn }",
            THREE
                + "New -> Worn rate 1 Worn -> Broken rate 1 inspect Look { cost 1 }"
                + " repair Mend { from Broken to { New: 0.5, Broken: 0.5 } cost 2 }",
            "state Only running cost 2" + ACTIONS,
            TWO + "step 1 New -> Broken probability 1" + ACTIONS,
            TWO
                + "step 1 New -> Broken probability 1 failure { counted from step start }"
                + ACTIONS,
            "step 1 wear normal(age, sqrt(age)) fails at 5 levels 1" + ACTIONS,
            "step 1 wear normal(age, 0) fails at 5 levels 5" + ACTIONS,
            "step 1 wear normal(100 * age, sqrt(age)) fails at 5 levels 3" + ACTIONS,
            "step 1 wear normal(age, sqrt(age)) fails at 5 levels 4 inspect Look replace Swap",
            "lifetime weibull(2, 5) replace Swap",
            "lifetime weibull(2, 5) replace Swap failure { cost 4 }",
            "lifetime weibull(2, 5) failure { noticed 0 }" + ACTIONS,
            "lifetime weibull(500, 5) failure { cost 400 }" + ACTIONS,
            "lifetime lognormal(0, 4)" + ACTIONS,
            "lifetime uniform(1, 2) step 5" + ACTIONS,
            "lifetime uniform(1, 2) failure { cost 9 running cost 90 } replace Swap { cost 1 delay 5 }")
        .flatMap(model -> Stream.of(Goal.values()).map(goal -> Arguments.of(model, goal)));
  }

  @ParameterizedTest
  @MethodSource("models")
  void everyStrategyAnswers(String component, Goal goal) {
    String text = Studies.model(component, goal.line);

    StudyResult study = Studies.solve(text);

    assertThat(Studies.codes(study))
        .as(study.problems().toString())
        .doesNotContain("strategy-skipped");
    assertThat(study.results()).isNotEmpty();
    for (Result result : study.results()) {
      assertThat(result.value()).isFinite();
      assertThat(result.indicators().values()).allMatch(Double::isFinite);
      assertThat(result.startValues().values()).allMatch(Double::isFinite);
    }
    if (goal == Goal.AVERAGE) {
      StoredPolicies.assertRoundTrip(text);
    }
  }
}
