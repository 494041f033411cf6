package org.patina.study;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.junit.jupiter.api.Test;

class ChosenStepTest {
  @Test
  void aStoredPolicyIsPricedUnderTheStepThatItFits() {
    String written = StoredPolicies.assertRoundTrip(Studies.example("gearbox"));
    String own = written.replaceAll("@solved.*", "").replaceAll("strategy .*", "");
    Result result = Studies.checked(own).solve("BestInterval").best().orElseThrow();
    Studies.assertClose(result.value(), 9.78810082);
    assertThat(result.choices())
        .extracting(Result.Choice::chosen)
        .containsExactly(Map.of("interval", 0.6));
  }
}
