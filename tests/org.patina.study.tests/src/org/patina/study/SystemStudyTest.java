package org.patina.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.patina.study.Studies.assertClose;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** Systems, from the model's text to what is stored, compared and varied. */
class SystemStudyTest {
  /** Fuses give no warning, so each step costs n p c + S (1 - (1 - p)^n). */
  private static final String FUSES =
      """
      time unit month
      param many = 3
      param price = 20
      component Fuse {
        step 1
        state Whole
        failed state Blown
        Whole -> Blown probability 0.1
        replace Fit { cost price }
      }
      system Board { part Main: Fuse  part Rest: many of Fuse  setup cost 100 }
      study Plan of Board {
        minimize average cost
        %s
      }
      """;

  private static double fuses(int units, double price) {
    return units * 0.1 * price + 100 * (1 - Math.pow(0.9, units));
  }

  private static String conveyor(String lines) {
    return Studies.example("conveyor").replace("strategy grouped_maintenance", lines);
  }

  @Test
  void conveyorHasTheValuesOfSeparatePrograms() {
    PatinaModel model = Studies.checked(Studies.example("conveyor"));
    assertClose(model.solve("Together").best().orElseThrow().value(), 208.9807032);
    assertClose(model.solve("LastTwoYears").best().orElseThrow().value(), 811.5249361);
  }

  @Test
  void aStudyThatNamesNoStrategyGetsThoseForItsAsset() {
    StudyResult system = Studies.solve(FUSES.formatted(""));
    assertThat(system.results()).extracting(Result::name).containsExactly("grouped_maintenance");
    assertThat(system.skipped()).isEmpty();
    assertClose(system.results().get(0).value(), fuses(4, 20));
    assertThat(Studies.solve(FUSES.formatted("").replace("of Board", "of Fuse")).skipped())
        .extracting(StudyResult.Skipped::strategy)
        .doesNotContain("grouped_maintenance");
  }

  @Test
  void eachKindOfStrategyRefusesTheOtherAsset() {
    assertThat(Studies.codes(Studies.attempt(FUSES.formatted("strategy age_replacement"))))
        .containsExactly("not-applicable");
    assertThat(
            Studies.codes(
                Studies.attempt(
                    FUSES
                        .formatted("strategy grouped_maintenance")
                        .replace("of Board", "of Fuse"))))
        .containsExactly("not-applicable");
  }

  @Test
  void testsCountUnitsAsFound() {
    // Main is changed whole in just the steps in which it holds and the test does.
    String policy =
        "policy Odd { Main, Rest in Blown: Fit  Main in Whole if %s Rest in Blown: Fit }";
    Map<String, Double> chances =
        Map.of(
            "",
            0.001,
            "exactly 1",
            3 * 0.1 * 0.81,
            "at least 2",
            0.028,
            "at least 1 Rest in Blown and at most 2",
            0.27);
    chances.forEach(
        (test, chance) ->
            assertClose(
                test,
                Studies.solve(FUSES.formatted(policy.formatted(test))).results().get(0).value(),
                fuses(4, 20) + 0.9 * chance * 20));
  }

  @Test
  void rulesWrittenFromAPolicyMeanTheSame() {
    String own =
        """
        policy Card {
          Head in Worn if Band in Frayed: wait
          Head, Tail in Worn if at least 1 Head, Tail in Rough and at most 0 Band in Torn: Swap
          Tail in Rough if exactly 1 Head, Tail in Good: wait
          Tail, Head in Rough, Stuck: Swap
          Band in Torn: Splice
          Tail in Worn when stopped: Swap
        }""";
    Result first = Studies.solve(conveyor(own)).results().get(0);
    String again = "policy Card {\n" + String.join("\n", RuleText.of(first.instructions())) + "\n}";
    assertClose(Studies.solve(conveyor(again)).results().get(0).value(), first.value());
  }

  @Test
  void storedPoliciesAreTheOnesPriced() {
    String written = StoredPolicies.assertRoundTrip(Studies.example("conveyor"));
    StoredPolicies.assertRoundTrip(Studies.example("sorter"));
    assertThat(Studies.checked(written).stored("Together"))
        .extracting(StoredPolicy::standing)
        .containsExactly(StoredPolicy.Standing.FRESH);
    for (String changed :
        List.of(
            written.replace("probability 0.12", "probability 0.13"),
            written.replace("stopping = 400", "stopping = 401"),
            written.replaceFirst("policy GroupedMaintenance \\{", "$0 Head in Good: Swap"))) {
      assertThat(Studies.checked(changed).stored("Together"))
          .extracting(StoredPolicy::standing)
          .containsExactly(StoredPolicy.Standing.STALE);
    }
  }

  @Test
  void aDiffPricesTheOldRulesUnderTheNewNames() {
    String was = FUSES.formatted("");
    DiffStudy study =
        Revisions.diff(was, was.replace("price = 20", "price = 30").replace("Blown", "Gone"));
    assertClose(study.best().orElseThrow().change().orElseThrow(), fuses(4, 30) - fuses(4, 20));
    assertThat(study.best().orElseThrow().rulesGone()).isEmpty();
    assertClose(((DiffStudy.Priced) study.kept().orElseThrow()).value(), fuses(4, 30));
  }

  @Test
  void aSweepReachesThePartsAndTheirCounts() {
    Sweep prices = Revisions.sweep(FUSES.formatted(""), "price", 10.0, 50.0);
    assertClose(prices.points().get(1).best().orElseThrow().value(), fuses(4, 50));
    Sweep counts = Revisions.sweep(FUSES.formatted(""), "many", 1.0, 7.0);
    assertClose(counts.points().get(1).kept().orElseThrow(), fuses(8, 20));
    assertThat(counts.changes()).isEmpty();
  }
}
