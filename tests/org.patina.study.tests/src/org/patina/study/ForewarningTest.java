package org.patina.study;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.patina.lang.problem.Problem;

class ForewarningTest {
  private static PatinaModel deck(int levels, String study) {
    return Studies.checked(
        "param fee = 200\n"
            + Studies.model(
                "step 1 wear normal(0.5 * age, sqrt(age)) fails at 100 levels "
                    + levels
                    + " failure { cost 9000 } inspect Look { cost fee } replace Swap { cost 1000 }",
                Goal.AVERAGE.line + study));
  }

  private static String fees(int count) {
    return IntStream.rangeClosed(1, count)
        .mapToObj(Integer::toString)
        .collect(Collectors.joining(", ", "choose fee from [", "]\n"));
  }

  private static Optional<String> warning(PatinaModel model) {
    return Forewarning.ofSolving(model, "Plan").map(Problem::message);
  }

  @Test
  void manyChoicesOfASlowStrategyAreAnnouncedWithTheirCauseAndCure() {
    assertThat(
            warning(deck(2000, fees(100) + "strategy run_to_failure strategy periodic_inspection"))
                .orElseThrow())
        .matches("Solving `Plan` may take some \\d+ hours\\. .*")
        .contains(
            "`periodic_inspection` on 2000 levels, for each of 100 combinations",
            "`choose` among fewer",
            "fewer `levels`");
  }

  @Test
  void whatIsQuickOrWillBeRefusedIsNot() {
    assertThat(warning(deck(2000, "strategy sequential_inspection"))).isEmpty();
    assertThat(warning(deck(20, fees(1000) + "strategy periodic_inspection"))).isEmpty();
    assertThat(warning(deck(50_000, "strategy periodic_inspection"))).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"dike", "gearbox", "lease", "sorter"})
  void norIsAnExample(String name) {
    PatinaModel model = Studies.checked(Studies.example(name));

    assertThat(model.studyNames())
        .allSatisfy(study -> assertThat(Forewarning.millis(model, study)).isBetween(0.1, 60_000.0));
  }

  @Test
  void aSweepCountsItsPointsAndThreads() {
    PatinaModel model = deck(300, "strategy age_replacement");
    StudyResult solved = model.solve("Plan");
    var fees = new SweepRequest.Between("fee", 1, 20_000, OptionalInt.empty());
    SweepPlan plan = SweepPlan.of(model, solved, new SweepRequest(List.of(fees), 20_000, true));

    assertThat(Forewarning.ofSweep(model, solved, plan, 1).orElseThrow().message())
        .startsWith("Sweeping `Plan` may take")
        .contains("20000 points");
    assertThat(Forewarning.ofSweep(model, solved, plan, 64)).isEmpty();
  }
}
