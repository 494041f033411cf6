package org.patina.study;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** The inspection strategies tune a repair's settings, against trying one value after another. */
class SettingTest {
  private static final String WEAR =
      """
      step 1  wear normal(mean = 0.8 * age, sd = 0.6 * sqrt(age))  fails at 10  levels 10
      downtime cost 300  failure { cost 400 }  inspect Look { cost 1  takes 0.002 }
      replace Swap { cost 120  takes if failed then 1 else 0.3 }
      """;

  private static final String MEND =
      """
      repair Mend { setting care in [0, 1]  to level uniform(0, 0.5 + level * (1 - care))
        cost 15 + 40 * care ^ 3  takes 0.03 + 0.1 * care ^ 3 }
      """;

  private static final String FIXED = MEND.replace("setting care in [0, 1]", "");

  private static final List<String> VALUES =
      IntStream.rangeClosed(0, 25).mapToObj(at -> String.valueOf(at / 25.0)).toList();

  static Stream<Arguments> cases() {
    return Stream.of("periodic_inspection", "sequential_inspection", "continuous_monitoring")
        .flatMap(strategy -> Stream.of(Goal.values()).map(goal -> Arguments.of(strategy, goal)));
  }

  @ParameterizedTest
  @MethodSource("cases")
  void itIsAsGoodAsARepairForEachValue(String strategy, Goal goal) {
    String study = goal.line + "strategy " + strategy;
    String repairs =
        VALUES.stream()
            .map(
                value ->
                    FIXED.replace("care", value).replace("Mend", "Mend" + VALUES.indexOf(value)))
            .collect(Collectors.joining());
    assertJustBeats(Studies.best(WEAR + repairs, study), WEAR + MEND, study, goal);
  }

  @ParameterizedTest
  @CsvSource({
    "periodic_inspection, AVERAGE",
    "continuous_monitoring, DISCOUNTED",
    "continuous_monitoring, AVAILABILITY"
  })
  void whereTheAgeMattersItIsTheBestSingleValue(String strategy, Goal goal) {
    String wear = WEAR.replace("levels 10", "levels 5").replace("0.8 * age", "2 * age");
    String study = goal.line + "strategy " + strategy;
    String ageing = "cost 4 * age + 15 + 40 * care ^ 3  takes 0.02 * age + 0.1 * care ^ 3 }";
    String mend = MEND.replaceAll("cost.*", ageing);
    String choices =
        Studies.model(
                wear + mend.replace("setting care in [0, 1]", ""),
                study + " choose care from " + VALUES)
            .replace("component Unit", "param care = 0.5\ncomponent Unit");
    assertJustBeats(Studies.solve(choices).best().orElseThrow(), wear + mend, study, goal);
  }

  /** A pace p costs about p + 3 / p with its stop, and a crew c costs c + 4 / c or c + 9 / c. */
  @Test
  void eachConditionGetsItsOwnValuesOfTwoSettings() {
    String component =
        """
        state New state Worn state Bad failed state Broken  downtime cost 300
        New -> Worn rate 0.3  New -> Bad rate 0.1  Worn -> Broken rate 0.5  Bad -> Broken rate 0.6
        failure { cost 400 }  replace Swap { cost 90 }
        repair Mend { setting crew in [1, 5]  setting pace in [1, 3]  from Worn, Bad to New
          cost pace + crew + (by state { Worn: 4, else: 9 }) / crew  takes 0.01 / pace }
        """;
    assertThat(
            Studies.best(component, Goal.AVERAGE.line + "strategy continuous_monitoring").rules())
        .anyMatch(rule -> rule.startsWith("in Worn: Mend(crew = 2, pace = 1.7"))
        .anyMatch(rule -> rule.startsWith("in Bad: Mend(crew = 3, pace = 1.7"));
  }

  @Test
  void onMeasuredWearItBeatsOneValueForAllWear() {
    String component =
        """
        step 1  wear gamma(shape = 1.5 * age, scale = 0.5)  fails at 5  failure { cost 60 }
        inspect Look { cost 0.2 }  replace Swap { cost 12 }
        repair Mend { setting effort in [0, 1]  to level level * (1 - effort)  cost 1 + 6 * effort ^ 2 }
        """;
    String study = Goal.AVERAGE.line + "strategy sequential_inspection\n";
    StudyResult both =
        Studies.solve(Studies.model(component, study + "strategy thresholds(zones = 3)"));
    assertThat(Studies.named(both, "sequential_inspection").value())
        .isLessThan(Studies.named(both, "thresholds").value());
    assertThat(Studies.named(both, "sequential_inspection").rules())
        .filteredOn(rule -> rule.contains("Mend(effort = "))
        .hasSizeGreaterThan(1);
  }

  private static void assertJustBeats(Result tried, String component, String study, Goal goal) {
    assertThat(StoredPolicies.assertRoundTrip(Studies.model(component, study)))
        .contains("Mend(care = 0.");
    double loss = goal.loss(tried.value());
    double scale = goal == Goal.AVAILABILITY ? 1 + loss : loss;
    assertThat(goal.loss(Studies.best(component, study).value()))
        .isBetween(loss - 5e-3 * scale, loss + 1e-7 * scale);
  }
}
