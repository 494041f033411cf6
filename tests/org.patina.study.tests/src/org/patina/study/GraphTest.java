package org.patina.study;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.patina.engine.evaluation.Indicator;

/** Small state graphs against closed forms. */
class GraphTest {
  private static final String THREE = "state New state Worn failed state Broken ";

  @ParameterizedTest
  @CsvSource({"1, 1e9", "1e9, 1", "1e-9, 1", "1, 1e-9", "1, 1", "1, 1.0000000001"})
  void ratesMayBeEqualOrFarApart(double first, double second) {
    double age = 1 / Math.min(first, second);
    StudyResult study =
        Studies.solve(
            Studies.model(
                THREE
                    + "New -> Worn rate %s Worn -> Broken rate %s".formatted(first, second)
                    + " failure { cost 9 } replace Swap { cost 1 }",
                Goal.AVERAGE.line
                    + "strategy run_to_failure policy Mine { at age "
                    + age
                    + ": Swap }"));

    double slow = Math.min(first, second);
    double gap = Math.abs(first - second) * age;
    double fresh = Math.exp(-1);
    double worn = fresh * (gap == 0 ? 1 : -Math.expm1(-gap) / gap);
    double failed = 1 - fresh - worn;
    double alive = (1 - fresh) / slow + failed / Math.max(first, second);
    Studies.assertClose(Studies.named(study, "Mine").value() * alive, 1 + 9 * failed);
    Studies.assertClose(
        Studies.named(study, "run_to_failure").value() * (1 / first + 1 / second), 10);
  }

  /** Running to failure costs more here than inspecting without a pause; the optimum far less. */
  @ParameterizedTest
  @CsvSource({
    "1e-9, periodic_inspection",
    "1e-9, sequential_inspection",
    "0.01, sequential_inspection"
  })
  void aRareButRuinousFaultIsInspectedFor(double onset, String strategy) {
    Result result =
        Studies.best(
            THREE
                + "New -> Worn rate %s Worn -> Broken rate 1 failure { cost %s }"
                    .formatted(onset, 1000 / onset)
                + " downtime cost 500 inspect Look { cost 1 takes 0.01 } replace Swap { cost 10 }",
            Goal.AVERAGE.line + "strategy " + strategy);

    DoubleUnaryOperator cost =
        t -> {
          double left = -Math.expm1(-onset * t);
          double worn = onset * (Math.exp(-onset * t) - Math.exp(-t)) / (1 - onset);
          double failed = left - worn;
          return (6 * (1 - failed) + 10 * left + 1000 / onset * failed)
              / (left / onset + failed + 0.01 * (1 - failed));
        };
    Studies.assertClose(
        result.value(),
        IntStream.range(1, 30_000).mapToDouble(i -> i * 1e-5).map(cost).min().orElseThrow());
  }

  @Test
  void theFailureFindingIntervalOfTwoStates() {
    Result result =
        Studies.best(
            """
            state Up failed state Down Up -> Down rate 0.1
            failure { noticed 0 running cost 100 } inspect Look { cost 2 } replace Swap
            """,
            Goal.AVERAGE.line + "strategy periodic_inspection");

    double best =
        IntStream.range(1, 30_000)
            .mapToDouble(i -> i * 1e-4)
            .map(t -> (2 + 100 * (t + 10 * Math.expm1(-t / 10))) / t)
            .min()
            .orElseThrow();
    Studies.assertClose(result.value(), best);
  }

  @Test
  void sensorsBreakEvenAtWhatTheySave() {
    String component =
        THREE
            + "New -> Worn rate 0.5 Worn -> Broken rate 0.5 failure { cost 18 } replace Swap { cost 2 }";
    String strategies = "strategy continuous_monitoring strategy run_to_failure";
    StudyResult study = Studies.solve(Studies.model(component, Goal.AVERAGE.line + strategies));

    Result sensors = Studies.named(study, "continuous_monitoring");
    assertThat(study.best().orElseThrow().name()).isEqualTo("run_to_failure");
    assertThat(sensors.bound()).isTrue();
    Studies.assertClose(sensors.value(), 1);
    Studies.assertClose(sensors.breakEven().orElseThrow(), 20 / 4.0 - 1);

    Result priced = Studies.best(component + " monitoring cost 3", Goal.AVERAGE.line + strategies);
    assertThat(priced.bound()).isFalse();
    Studies.assertClose(priced.value(), 1 + 3);
  }

  @Test
  void theBestPolicyMayNeverReturnToNew() {
    Result result =
        Studies.best(
            THREE
                + "New -> Worn rate 1 Worn -> Broken rate 0.5 replace Swap { cost 100 }"
                + " repair Mend { from Broken to Worn cost 3 }",
            Goal.AVERAGE.line + "strategy run_to_failure");

    Studies.assertClose(result.value(), 1.5);
    assertThat(result.indicators()).doesNotContainKeys(Indicator.CYCLE_LENGTH, Indicator.UPTIME);
  }

  @Test
  void aCostThatDependsOnChanceNamesTheStates() {
    StudyResult study =
        Studies.solve(
            Studies.model(
                """
                state New state Smooth { running cost 1 } state Rough { running cost 5 }
                New -> Smooth rate 3 New -> Rough rate 1 replace Swap { cost 1 }
                """,
                Goal.AVERAGE.line + "policy Mine { otherwise: wait }"));

    Studies.assertClose(study.best().orElseThrow().value(), 2);
    assertThat(study.problems())
        .anySatisfy(
            it -> assertThat(it.message()).contains("depends on chance", "Smooth", "Rough"));
  }

  @Test
  void aCostThatDependsOnTheStartNamesTheStates() {
    StudyResult study =
        Studies.solve(
            Studies.model(
                """
                state New state Patched { running cost 7 } failed state Broken
                New -> Broken rate 1 replace Swap { cost 2 } repair Mend { from Broken to Patched }
                """,
                Goal.AVERAGE.line + "policy Mine { on failure: Swap otherwise: wait }"));

    Studies.assertClose(study.best().orElseThrow().value(), 2);
    assertThat(study.problems())
        .anySatisfy(it -> assertThat(it.message()).contains("depends on the start", "Patched"));
  }

  @Test
  void saysSoWhereNoIntervalIsBest() {
    Result result =
        Studies.best(
            THREE
                + "New -> Worn rate 1 New -> Broken rate 1 failure { noticed 0 running cost 90 }"
                + " inspect Look { cost 1 } replace Swap { cost 5 }",
            Goal.AVERAGE.line + "strategy periodic_inspection");

    assertThat(result.notes()).anyMatch(note -> note.startsWith("No interval is best"));
  }

  @Test
  void replacingUntilAStateIsReachedThatLastsForEver() {
    Result result =
        Studies.best(
            """
            state New state Smooth { running cost 1 } state Rough { running cost 5 }
            New -> Smooth rate 1 New -> Rough rate 3 inspect Look { cost 9 } replace Swap { cost 50 }
            """,
            Goal.AVERAGE.line + "strategy sequential_inspection");

    Studies.assertClose(result.value(), 1);
  }
}
