package org.patina.study;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A repair's setting bars only those strategies that could call for the repair. */
class UntunedSettingTest {
  private static final String SWAP = " failure { cost 400 } replace Swap { cost 120 }";

  @ParameterizedTest
  @ValueSource(strings = {"run_to_failure", "age_replacement", "block_replacement"})
  void aRepairOfWorkingWearMakesNoDifference(String strategy) {
    String wear = "step 1 wear gamma(shape = 2 * age, scale = 0.6) fails at 10" + SWAP;
    String study = "minimize average cost strategy " + strategy;
    Studies.assertClose(
        strategy,
        Studies.best(wear + " repair Mend { setting depth in [0, 3] to level depth cost 5 }", study)
            .value(),
        Studies.best(wear, study).value());
  }

  @Test
  void aRepairOfFailuresIsNotPassedOverInSilence() {
    StudyResult study =
        Studies.attempt(
            Studies.model(
                "lifetime weibull(3, 8) repair Fix { setting care in [0, 1] cost 5 + care }" + SWAP,
                "minimize average cost strategy age_replacement"));
    assertThat(study.results()).isEmpty();
    assertThat(study.problems())
        .anyMatch(problem -> problem.message().contains("`Fix` has a `setting`"));
  }
}
