package org.patina.study;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class DeadEndTest {
  private static StudyResult solved(String transitions) {
    return PatinaModel.read(
            """
            component C {
              state New state Dusty { running cost 2 } state Dull failed state Gone
              New -> Gone rate 1 New -> Dusty rate 1 Dusty -> Dull rate 1
              %s
              replace Renew { cost 8 }
            }
            study S of C { minimize average cost strategy run_to_failure }
            """
                .formatted(transitions))
        .solve("S");
  }

  @Test
  void statesThatCanNeverFailAreNamed() {
    for (String more : List.of("", "Dull -> Dusty rate 1")) {
      assertThat(solved(more).problems())
          .filteredOn(it -> it.code().equals("dead-end"))
          .singleElement()
          .satisfies(
              it -> assertThat(it.message()).contains("`Dusty` or `Dull`").doesNotContain("New"));
    }
  }

  @Test
  void aWayBackOrOnIsEnough() {
    assertThat(solved("Dull -> New rate 1").problems()).isEmpty();
    assertThat(solved("Dull -> Gone rate 1").problems()).isEmpty();
  }
}
