package org.patina.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.patina.study.Studies.assertClose;

import org.junit.jupiter.api.Test;

/** Horizons, from the model's text to what is stored and compared. */
class HorizonStudyTest {
  /** It is Worn after each step, which costs 3 a step. A swap costs 4, and prevents a burst. */
  private static final String FILTER =
      """
      time unit month
      param left = 0
      component Filter {
        step 1
        state Clean
        state Worn { running cost 3 }
        failed state Burst
        Clean -> Worn probability 1
        Worn -> Burst probability 1
        replace Swap { cost if failed then 50 else 4 }
      }
      study Plan of Filter {
        minimize total cost over %s at the end cost by state { Burst: left, else: 0 }
        %s
      }
      """;

  @Test
  void theLastSwapDoesNotPayUnlessTheEndIsCharged() {
    String text = FILTER.formatted("6", "strategy continuous_monitoring");
    Result free = Studies.solve(text).results().get(0);
    assertClose(free.value(), 4 * 4 + 3);
    Countdown.Row worn = Countdown.of(free).orElseThrow().rows().get(1);
    assertThat(worn.stretches()).extracting(Countdown.Stretch::to).containsExactly(5, 6);
    assertThat(worn.stretches().get(0).task().action()).isEqualTo("Swap");
    assertClose(
        Studies.solve(text.replace("left = 0", "left = 2")).results().get(0).value(), 5 * 4);
  }

  @Test
  void aUsersRulesCountTheStepsLeft() {
    String policy =
        "policy Own { in Worn with 2 to 3 steps left: monitor  in Clean: monitor  otherwise: Swap }";
    // Swaps at steps 1 and 2, runs worn at 3, bursts at 4, and swaps at 5.
    assertClose(
        Studies.solve(FILTER.formatted("6", policy)).results().get(0).value(), 4 + 4 + 3 + 50 + 4);
  }

  @Test
  void interestCountsFromEachStepsStart() {
    String text = FILTER.formatted("3 at 10% per month", "strategy continuous_monitoring");
    assertClose(Studies.solve(text).results().get(0).value(), 4 / 1.1 + 3 / 1.21);
  }

  @Test
  void storedPoliciesAreTheOnesPriced() {
    String lease = Studies.example("lease");
    StoredPolicies.assertRoundTrip(lease.substring(0, lease.indexOf("study Promise")));
  }

  @Test
  void totalsOverDifferentHorizonsAreNotSubtracted() {
    String strategy = "strategy continuous_monitoring";
    DiffStudy study =
        Revisions.diff(FILTER.formatted("6", strategy), FILTER.formatted("9", strategy));
    assertThat(study.obstacle()).contains("the horizon differs");
    assertClose(((DiffStudy.Priced) study.kept().orElseThrow()).value(), 7 * 4 + 3);
  }
}
