package org.patina.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;
import org.patina.engine.component.Component;
import org.patina.engine.deterioration.Discount;
import org.patina.engine.deterioration.Dynamics;
import org.patina.engine.search.Enquiry;

class CancellingTest {
  @Test
  void followingAGraphThatAgesStops() {
    Result result =
        Studies.best(
            "state New failed state Gone New -> Gone rate sqrt(age) replace Renew { cost 8 }",
            Goal.AVERAGE.line + "strategy run_to_failure");
    Dynamics dynamics =
        Component.of(result.subject().blueprint()).deterioration().dynamics(Discount.NONE);
    Thread.currentThread().interrupt();
    try {
      assertThatThrownBy(() -> dynamics.run(0, 0.3, 2)).isInstanceOf(CancellationException.class);
    } finally {
      Thread.interrupted();
    }
  }

  @Test
  void aSearchStopsEvenIfItAsksOnlyForPricesThatAreKnown() {
    Result.Subject priced =
        PatinaModel.read(
                """
                component C { state New failed state Gone New -> Gone rate 0.5 replace Renew { cost 8 } }
                study S of C { minimize average cost strategy run_to_failure }
                """)
            .solve("S")
            .best()
            .orElseThrow()
            .subject();
    var question = new Enquiry(Component.of(priced.blueprint()), priced.objective());
    assertThat(question.rate(priced.policy())).isCloseTo(8 * 0.5, within(1e-12));
    Thread.currentThread().interrupt();
    try {
      assertThatThrownBy(() -> question.rate(priced.policy()))
          .isInstanceOf(CancellationException.class);
    } finally {
      Thread.interrupted();
    }
  }
}
