package org.patina.study;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.patina.engine.evaluation.Indicator;

/** Where staying failed or stopped is cheapest, the user is told, and the component still works. */
class GivingUpTest {
  private static final String CHAIN =
      """
      state New state Worn failed state Broken running cost 10
      New -> Worn rate 0.5 Worn -> Broken rate 0.5
      """;

  static Stream<Arguments> cases() {
    return Stream.of(
            List.of(
                "`downtime cost`",
                "downtime cost 1 failure { cost 50 } inspect Look { cost 0.01 takes 0.1 }"
                    + " replace Swap { cost 0.5 takes 1 }"),
            List.of(
                "`running cost` in `failure`",
                "failure { noticed 0 running cost 1 } inspect Look { cost 1 } replace Swap { cost 5 }"),
            List.of(
                "`running cost` in `failure`",
                "inspect Look { cost 1 } replace Swap { cost 5 delay 3 }"),
            List.of("`cost` of `Look`", "inspect Look { cost -1 } replace Swap { cost 5 }"),
            List.of(
                "`cost` of `Strip`",
                "repair Strip { from New to Worn cost -3 } repair Mend { from Worn to New cost 1 }"
                    + " replace Swap { cost 5 }"),
            List.of(
                "`cost` of `Strip`",
                "repair Strip { from Worn to Worn cost -3 } replace Swap { cost 5 }"),
            List.of(
                "`cost` of `Swap`",
                "failure { cost 50 } inspect Look { cost 2 } replace Swap { cost -1 }"))
        .flatMap(
            it ->
                Stream.of(Goal.AVERAGE, Goal.DISCOUNTED)
                    .flatMap(
                        goal ->
                            Stream.of("", "step 0.5 ")
                                .map(step -> Arguments.of(it.get(0), step + it.get(1), goal))));
  }

  @ParameterizedTest
  @MethodSource("cases")
  void warnsAndKeepsTheComponentInService(String culprit, String costs, Goal goal) {
    StudyResult study = Studies.solve(Studies.model(CHAIN + costs, goal.line));

    assertThat(study.problems())
        .anyMatch(it -> it.code().equals("giving-up") && it.message().contains(culprit));
    for (Result result : study.results()) {
      assertThat(Studies.indicator(result, Indicator.AVAILABILITY))
          .as(result.name() + result.rules())
          .isGreaterThan(0.1);
    }
  }

  @Test
  void soundCostsGetNoWarning() {
    assertThat(Studies.solve(Studies.example("pump")).problems()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "downtime cost 900 replace Swap { cost -1 takes 0.1 }",
        "replace Swap { cost by state { Worn: -1, else: 5 } }",
        "repair Strip { from New to Worn cost -3 } replace Swap { cost 5 }"
      })
  void aTradeInThatCannotBeMilkedGetsNoWarning(String costs) {
    assertThat(Studies.solve(Studies.model(CHAIN + costs, Goal.AVERAGE.line)).problems()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"age_replacement, at age 4: Swap", "periodic_inspection, in New: Look after 4"})
  void aCostThatFallsTowardAStandstillGetsTheMeanLife(String strategy, String rule) {
    Result result =
        Studies.best(
            CHAIN
                + "downtime cost 1 failure { cost 50 } inspect Look { cost 0.01 takes 0.1 }"
                + " replace Swap { cost 0.5 takes 1 }",
            Goal.AVERAGE.line + "strategy " + strategy);

    assertThat(result.rules()).startsWith(rule);
    assertThat(result.notes())
        .anyMatch(note -> note.contains("mean life"))
        .noneMatch(note -> note.contains("never pays"));
  }

  @ParameterizedTest
  @CsvSource({"AVERAGE, 0", "AVERAGE, 1", "DISCOUNTED, 0", "DISCOUNTED, 1"})
  void anIntervalForEachConditionIsNoWorseThanOneForAll(Goal goal, int noticed) {
    String component =
        """
      state New state Worn state Bad failed state Broken running cost 7 downtime cost 2
      New -> Worn rate 0.4 Worn -> Bad rate 0.3 Bad -> Broken rate 0.5
      failure { cost 49 noticed %d running cost 7 }
      inspect Look { cost 0.5 takes 0.1 } replace Swap { cost 1 takes 0.1 }
      """
            .formatted(noticed);
    assertThat(Studies.best(component, goal.line + "strategy sequential_inspection").value())
        .isLessThanOrEqualTo(
            (1 + 1e-9)
                * Studies.best(component, goal.line + "strategy periodic_inspection").value());
  }

  @Test
  void aPolicyThatLeavesAFailureHiddenSaysSo() {
    StudyResult study =
        Studies.solve(
            Studies.model(
                CHAIN + "failure { noticed 0.5 running cost 70 } replace Swap { cost 5 }",
                Goal.AVERAGE.line + "policy Mine { on failure: Swap otherwise: wait }"));

    Studies.assertClose(study.best().orElseThrow().value(), 70);
    assertThat(study.problems()).anyMatch(it -> it.message().contains("out of service for good"));
  }
}
