package org.patina.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.patina.study.Studies.assertClose;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.patina.engine.evaluation.Indicator;
import org.patina.lang.problem.Problem;

/** What a requirement does to ranking, storing, comparing and varying. */
class RequirementStudyTest {
  /**
   * Waiting costs 100 in 12 years and always fails. Swapping costs 100 in 10, and fails by
   * `sudden`.
   */
  private static final String PIPE =
      """
      time unit year
      param sudden = 0
      component Pipe {
        state Good
        state Worn
        failed state Burst
        Good -> Worn rate 0.1 - sudden
        Good -> Burst rate sudden
        Worn -> Burst rate 0.5
        monitoring cost 1
        replace Swap { cost 100 }
      }
      study Plan of Pipe {
        minimize average cost
        require %s
        strategy run_to_failure
        strategy continuous_monitoring
      }
      """;

  private static final String SAFE = PIPE.formatted("failure_chance <= 25%");

  @Test
  void whatMeetsItRanksBeforeWhatIsCheaper() {
    StudyResult study = Studies.solve(SAFE);
    assertThat(study.results())
        .extracting(Result::name)
        .containsExactly("continuous_monitoring", "run_to_failure");
    assertClose(study.results().get(0).value(), 11);
    assertClose(study.results().get(1).value(), 100 / 12.0);
    assertThat(Studies.codes(study)).doesNotContain("requirement-unmet");
  }

  @Test
  void whatMissesItIsNotStored() {
    PatinaModel model = Studies.checked(SAFE);
    String written = model.annotated(List.of(model.solve("Plan")));
    assertThat(Studies.checked(written).stored("Plan"))
        .extracting(StoredPolicy::name)
        .containsExactly("ContinuousMonitoring");
  }

  @Test
  void theClosestComesFirstWithAWarning() {
    StudyResult study = Studies.solve(SAFE.replace("sudden = 0", "sudden = 0.04"));
    Result closest = study.results().get(0);
    assertThat(closest.compliance().isMet()).isFalse();
    assertClose(Studies.indicator(closest, Indicator.FAILURE_CHANCE), 0.4);
    assertThat(study.problems())
        .anyMatch(it -> it.code().equals("requirement-unmet") && it.message().contains("has 0.4."));
  }

  @Test
  void anOldPolicyThatMissesItIsNoSaving() {
    DiffStudy study = Revisions.diff(PIPE.formatted("failure_chance <= 100%"), SAFE);
    assertThat(((DiffStudy.Unfit) study.kept().orElseThrow()).reason())
        .startsWith("It misses `failure_chance <= 0.25`");
  }

  @Test
  void aSweepSaysWhereTheKeptPolicyMissesIt() {
    List<SweepPoint> points = Revisions.sweep(SAFE, "sudden", 0.01, 0.04).points();
    assertThat(points.get(0).problems()).isEmpty();
    assertThat(points.get(0).loss()).hasValue(0);
    assertThat(points.get(1).problems()).extracting(Problem::code).contains("kept-misses");
    assertThat(points.get(1).loss()).isEmpty();
  }
}
