package org.patina.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.patina.engine.evaluation.Indicator;

/** The examples against values computed by separate programs, and against the papers. */
class ExamplesTest {
  private static final Map<String, StudyResult> SOLVED = new HashMap<>();

  private static Result result(String example, String study, String name) {
    return Studies.named(
        SOLVED.computeIfAbsent(study, key -> Studies.checked(Studies.example(example)).solve(key)),
        name);
  }

  @ParameterizedTest
  @CsvSource({
    "pump, Compare, run_to_failure, 73.4069012",
    "pump, Compare, age_replacement, 53.80632379",
    "pump, Compare, periodic_inspection, 33.29571737",
    "pump, Compare, sequential_inspection, 32.27724716",
    "pump, Compare, continuous_monitoring, 26.00025647",
    "pump, Compare, Today, 45.95741351",
    "crane, Lifecycle, run_to_failure, 368778.0666",
    "crane, Lifecycle, periodic_inspection, 110071.7008",
    "crane, Lifecycle, sequential_inspection, 110071.7008",
    "crane, Lifecycle, continuous_monitoring, 61700.17853",
    "carbonation, Discounted, run_to_failure, 36446.29019",
    "carbonation, Discounted, periodic_inspection, 18281.17839",
    "carbonation, Discounted, continuous_monitoring, 11209.3094",
    "carbonation, Discounted, CommonPractice, 19270.81585",
    "carbonation, Discounted, age_replacement, 17033.3898",
    "carbonation, Discounted, sequential_inspection, 15736.40083",
    "carbonation, Undiscounted, age_replacement, 1069.923784",
    "carbonation, Undiscounted, sequential_inspection, 1044.083772",
    "carbonation, HiddenFailure, age_replacement, 12329.47177",
    "carbonation, HiddenFailure, sequential_inspection, 11945.71524",
    "carbonation, CostlyClosure, age_replacement, 15157.70501",
    "carbonation, CostlyClosure, sequential_inspection, 13817.77122",
    "carbonation, PartlyHidden, age_replacement, 17027.59773",
    "carbonation, PartlyHidden, sequential_inspection, 15744.45595",
    "bearing, When, age_replacement, 0.003462042739",
    "bearing, When, run_to_failure, 0.00563530249"
  })
  void valuesMatchTheReference(String example, String study, String name, double value) {
    Studies.assertClose(result(example, study, name).value(), value);
  }

  @ParameterizedTest
  @CsvSource({
    "Discounted, 13 13 13 12 12 11 11 10 9 9 8 7 6 5 4 3, 22.0",
    "Undiscounted, 13 12 12 12 12 11 11 10 9 8 8 7 6 5 4, 20.5",
    "HiddenFailure, 19 19 19 19 18 18 17 16 15 14 13 12 11 10 8 7 5 4,",
    "CostlyClosure, 14 14 14 14 13 13 12 12 11 10 9 8 7 6 5 4 3,"
  })
  void carbonationHasThePapersIntervals(String study, String intervals, Double life) {
    Result result = result("carbonation", study, "sequential_inspection");
    Map<Integer, String> byLevel = new TreeMap<>();
    for (String rule : result.rules()) {
      Matcher range =
          Pattern.compile("(\\d+)(?: to (\\d+))?(?=.*: Survey after (\\d+))").matcher(rule);
      while (range.find()) {
        String last = Objects.requireNonNullElse(range.group(2), range.group(1));
        IntStream.rangeClosed(Integer.parseInt(range.group(1)), Integer.parseInt(last))
            .forEach(level -> byLevel.put(level, range.group(3)));
      }
    }
    assertThat(String.join(" ", byLevel.values())).isEqualTo(intervals);
    assertThat(result.rules()).endsWith("otherwise: Renew");
    if (life != null) {
      assertThat(Studies.indicator(result, Indicator.EXPECTED_LIFE)).isCloseTo(life, within(0.05));
    }
  }

  /** The paper leaves its discretisation open; ours is 0.012% below it from new. */
  @Test
  void carbonationHasThePapersValuesByStartingLevel() {
    double[] paper = {
      15738.33, 15804.33, 15941.15, 16133.12, 16394.16, 16746.75, 17154.09, 17659.77, 18271.93,
      18959.15, 19752.31, 20662.76, 21691.01, 22830.30, 24056.53, 25306.37, 25738.33, 25738.33,
      25738.33, 25738.33, 125738.33
    };
    List<Double> ours =
        List.copyOf(
            result("carbonation", "Discounted", "sequential_inspection").startValues().values());

    assertThat(ours).hasSize(paper.length);
    for (int level = 0; level < paper.length; level++) {
      assertThat(ours.get(level)).isCloseTo(paper[level], withinPercentage(0.02));
    }
  }

  @Test
  void policiesMatchTheReference() {
    assertThat(result("pump", "Compare", "sequential_inspection").rules())
        .containsExactly(
            "in New: Check after 35.066", "in Good: Check after 14.315", "otherwise: Overhaul");
    assertThat(result("pump", "Compare", "age_replacement").rules())
        .containsExactly("at age 115.92: Check then Overhaul");
    assertThat(result("crane", "Lifecycle", "periodic_inspection").rules())
        .containsExactly(
            "in New: Ultrasound after 5.3278", "in Scuffed, Pitted: Regrind", "otherwise: NewDrum");
    assertThat(result("bearing", "When", "age_replacement").rules())
        .containsExactly("at age 493.05: Swap");
  }
}
