package org.patina.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A policy by age or by counts of repairs is cut to what a file can say, and says what it lost. */
class ShortPolicyTest {
  private static final int BATCHES = 115;

  private static final String CHAIN =
      """
      state New state Scuffed state Worn state Bad failed state Broken
      New -> Scuffed rate 0.5  Scuffed -> Worn rate 0.5  Worn -> Bad rate 0.5  Bad -> Broken rate 1
      failure { cost 300 }  inspect Look { cost 1 }  replace Swap { cost 100 }
      """;

  /** A new component turns out to be of one of many batches, each with its own best age. */
  @Test
  void manyAgesAreCutAtTheLossThatTheNoteStates() {
    var component =
        new StringBuilder("step 1 state New failed state Broken replace Swap { cost 30 }\n");
    var costs = new StringBuilder();
    for (int batch = 0; batch < BATCHES; batch++) {
      component.append(
          "state B%1$d New -> B%1$d probability 1 / %2$d B%1$d -> Broken probability 0.02\n"
              .formatted(batch, BATCHES));
      costs.append("B%d: age / %d, ".formatted(batch, batch + 20));
    }
    component.append("running cost by state { " + costs + "else: 0 }");
    Result result =
        Studies.best(component.toString(), Goal.AVERAGE.line + "strategy continuous_monitoring");
    double gap = result.value() / bestByBatch() - 1;
    assertThat(result.rules()).hasSizeBetween(190, 200);
    assertThat(gap).isBetween(0.0, 1e-5);
    Matcher note =
        Pattern.compile("higher by ([\\d.e-]+)%").matcher(String.join(" ", result.notes()));
    assertThat(note.find()).as("%s", result.notes()).isTrue();
    assertThat(Double.parseDouble(note.group(1))).isCloseTo(100 * gap, withinPercentage(6));
  }

  /** At a cost g per step, a batch runs for as long as a step of it costs less than g. */
  private static double bestByBatch() {
    double rate = 2;
    for (int round = 0; round < 20; round++) {
      double cost = 30;
      double time = 1;
      for (int batch = 0; batch < BATCHES; batch++) {
        for (int age = 1; age < rate * (batch + 20); age++) {
          double chance = Math.pow(0.98, age - 1) / BATCHES;
          cost += chance * age / (batch + 20);
          time += chance;
        }
      }
      rate = cost / time;
    }
    return rate;
  }

  @Test
  void manyCountsAreCutAndStillBeatFewerRepairs() {
    String component =
        CHAIN + "repair Patch { from Bad to { New: 0.5, Scuffed: 0.5 } cost 10 at most %d times }";
    String study = Goal.AVERAGE.line + "strategy sequential_inspection";
    Result result = Studies.best(component.formatted(90), study);
    assertThat(result.rules()).hasSizeLessThanOrEqualTo(200);
    assertThat(result.notes()).anyMatch(note -> note.contains("so this is a shorter one"));
    assertThat(result.value())
        .isBetween(
            Studies.best(component.replace("at most %d times", ""), study).value(),
            Studies.best(component.formatted(60), study).value());
  }

  /** A rule can ask for one count only. */
  @ParameterizedTest
  @CsvSource({
    "sequential_inspection, AVERAGE",
    "periodic_inspection, DISCOUNTED",
    "continuous_monitoring, AVERAGE"
  })
  void twoLimitedRepairsAreStoredAsPriced(String strategy, Goal goal) {
    String repairs =
        """
        repair Patch { from Worn, Bad to Scuffed cost 10 at most 2 times }
        repair Overhaul { from Worn, Bad to New cost 30 at most 2 times }
        """;
    String study = goal.line + "strategy " + strategy;
    StoredPolicies.assertRoundTrip(Studies.model(CHAIN + repairs, study));
    assertThat(Studies.best(CHAIN + repairs, study).value())
        .isLessThan(Studies.best(CHAIN + repairs.replaceAll("repair Patch.*", ""), study).value());
  }
}
