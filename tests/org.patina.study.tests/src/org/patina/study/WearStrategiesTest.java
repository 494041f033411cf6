package org.patina.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Searches policies on measured wear, against closed forms and brute force. */
class WearStrategiesTest {
  private static final List<String> OBJECTIVES =
      List.of(
          "minimize average cost",
          "minimize discounted cost at 8% per year",
          "maximize availability");

  private static final String ACTIONS =
      """
      downtime cost 20  failure { cost 60  running cost 30  noticed 0.5  noticed later 0.3 }
      inspect Look { cost 1  takes 0.03 }
      replace Swap { cost 12  takes if failed then 1.5 else 0.3 }
      """;

  static List<String> objectives() {
    return OBJECTIVES;
  }

  static Stream<Arguments> inLevels() {
    return Stream.concat(
        OBJECTIVES.stream().map(it -> Arguments.of("normal(mean = age, sd = 0.7 * sqrt(age))", it)),
        Stream.of(Arguments.of("gamma(shape = 1.5 * age, scale = 0.5)", "maximize availability")));
  }

  @ParameterizedTest
  @MethodSource("inLevels")
  void thresholdsOnLevelsMatchBruteForce(String law, String objective) {
    var study = new StringBuilder(objective + "\nstrategy thresholds(zones = 2)\n");
    for (int limit = 1; limit <= 5; limit++) {
      for (int first = 0; first <= limit; first++) {
        for (int end = limit; end <= 5; end++) {
          study.append(
              "policy P%d%d%d { %s %s %s otherwise: Swap }\n"
                  .formatted(
                      first,
                      limit,
                      end,
                      zone(0, first, "Look after 2"),
                      zone(first, limit, "Look after 1"),
                      zone(limit, end, "Mend")));
        }
      }
    }
    String component =
        "step 1  wear %s  fails at 5  levels 5\n%s".formatted(law, ACTIONS)
            + "repair Mend { to level uniform(0, 1)  cost 2 * recovery + limit  takes 0.07 * level }";
    StudyResult result = Studies.solve(Studies.model(component, study.toString()));
    Studies.assertClose(
        Studies.named(result, "thresholds").value(), result.best().orElseThrow().value());
  }

  private static String zone(int from, int to, String decision) {
    return from < to ? "in levels %d to %d: %s".formatted(from + 1, to, decision) : "";
  }

  @ParameterizedTest
  @MethodSource("objectives")
  void everyStrategyStoresWhatItPriced(String objective) {
    String wear =
        objective.contains("average")
            ? "starts at 7  fails at 2"
            : objective.contains("discounted") ? "fails at 5  levels 8" : "fails at 5";
    String component =
        "step 1  wear gamma(shape = 1.5 * age, scale = 0.5)  " + wear + "\n" + ACTIONS;
    String strategies =
        """
        strategy run_to_failure  strategy age_replacement  strategy periodic_inspection
        strategy sequential_inspection  strategy continuous_monitoring  strategy thresholds
        """;
    StoredPolicies.assertRoundTrip(Studies.model(component, objective + "\n" + strategies));
  }

  /** Two searches that share nothing but the price of a policy meet in the same optimum. */
  @Test
  void enoughZonesAreSequentialInspection() {
    String component =
        "step 1  wear gamma(shape = 1.5 * age, scale = 0.5)  fails at 5\n"
            + ACTIONS
            + """
            inspect Glance { cost 0.5  takes 0.1 }
            repair Mend { to level uniform(0, 1)  cost recovery ^ 2  takes 0.2 }
            replace Rush { cost 25  takes 0.3 }
            """;
    StudyResult study =
        Studies.solve(
            Studies.model(
                component,
                "minimize average cost  strategy thresholds(zones = 4)"
                    + "  strategy sequential_inspection"));
    assertThat(Studies.named(study, "thresholds").value())
        .isCloseTo(Studies.named(study, "sequential_inspection").value(), withinPercentage(0.02));
  }

  /**
   * With exponential increments, the cost of a limit x is (c + f e^(-(L - x) / s)) / (1 + x / s).
   */
  @ParameterizedTest
  @ValueSource(strings = {"continuous_monitoring", "thresholds(zones = 1)"})
  void theBestLimitFollowsAClosedForm(String strategy) {
    String component =
        """
        step 1  wear gamma(shape = age, scale = 0.5)  fails at 4  failure { cost 40 }
        inspect Look { cost 0 }  replace Swap { cost 10 }
        """;
    double least =
        IntStream.range(0, 40_000)
            .mapToDouble(at -> (10 + 40 * Math.exp(at / 5000.0 - 8)) / (1 + at / 5000.0))
            .min()
            .orElseThrow();
    assertThat(Studies.best(component, "minimize average cost  strategy " + strategy).value())
        .isCloseTo(least, withinPercentage(0.002));
  }

  @Test
  void aTunedSettingIsStored() {
    String text =
        Studies.model(
            "step 1  wear gamma(shape = age, scale = 0.5)  fails at 5\n"
                + ACTIONS
                + "repair Mend { setting aim in [0, 5]  to level uniform(0, aim)  cost 6 - aim }",
            "minimize average cost  strategy thresholds");
    assertThat(StoredPolicies.assertRoundTrip(text)).contains("Mend(aim = ");
  }
}
